/** From this length on, the engine's own copy beats a loop. */
const LONG_COPY = 48;

/** Fills `length` bytes at `position` from `distance` before them. A match that overlaps its copy repeats. */
export function copyMatch(text: Uint8Array, position: number, distance: number, length: number): void {
  const end = position + length;
  if (length < LONG_COPY) {
    for (let index = position; index < end; index++) text[index] = text[index - distance];
    return;
  }
  // Each pass doubles what there is to copy from.
  for (let done = position, source = position - distance; done < end; ) {
    const size = Math.min(done - source, end - done);
    text.copyWithin(done, source, source + size);
    done += size;
  }
}
