export interface Source {
  readInto(target: Uint8Array, position: number): Promise<void>;
}

export interface Store extends Source {
  write(bytes: Uint8Array, position: number): Promise<void>;
}

/** The places from `start` up to, and without, `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Says that a range of addresses stands in `source`, from `offset` on. */
export interface Extent extends Range {
  readonly source: Source | Store;
  readonly offset: number;
}

/** The parts of a range that each of some sorted, separate ranges covers. */
export function* overlaps<Item extends Range>(
  ranges: readonly Item[],
  start: number,
  end: number,
): Generator<[start: number, end: number, item: Item]> {
  let low = 0;
  for (let high = ranges.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (ranges[middle].end <= start) low = middle + 1;
    else high = middle;
  }
  for (let index = low; index < ranges.length && ranges[index].start < end; index++) {
    const item = ranges[index];
    const [from, to] = [Math.max(start, item.start), Math.min(end, item.end)];
    if (from < to) yield [from, to, item];
  }
}

/** Adds a range to the end of a sorted list, joined to the last one if they touch. */
export function appendRange(ranges: Range[], start: number, end: number): void {
  const last = ranges.at(-1);
  if (last?.end === start) ranges[ranges.length - 1] = { start: last.start, end };
  else ranges.push({ start, end });
}

export function storeOf(bytes: Uint8Array): Store {
  return {
    readInto: async (target, position) => target.set(bytes.subarray(position, position + target.length)),
    write: async (piece, position) => bytes.set(piece, position),
  };
}

/** Sorted extents as one store. What lies between them reads as zeros, and only stores are written to. */
export function joinExtents(extents: readonly Extent[]): Store {
  return {
    async readInto(target, position) {
      let filled = 0;
      for (const [from, to, { source, offset, start }] of overlaps(
        extents,
        position,
        position + target.length,
      )) {
        target.fill(0, filled, from - position);
        filled = to - position;
        await source.readInto(target.subarray(from - position, filled), offset + from - start);
      }
      target.fill(0, filled);
    },
    async write(bytes, position) {
      for (const [from, to, { source, offset, start }] of overlaps(
        extents,
        position,
        position + bytes.length,
      )) {
        if ("write" in source)
          await source.write(bytes.subarray(from - position, to - position), offset + from - start);
      }
    },
  };
}

/** Hides a source's other methods, so that nothing is ever written to it. */
export function readOnly(source: Source): Source {
  return { readInto: (target, position) => source.readInto(target, position) };
}
