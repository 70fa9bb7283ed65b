import { COPY, type Segment } from "./segments.js";

/** The bytes that are hashed, and the spacing of the places that are remembered. */
const WINDOW = 16;
const MULTIPLIER = 0x2f0b4c47;

/**
 * Finds long repeats, in order and without overlap. It remembers every 16th place and looks up every place,
 * so it finds a repeat of 32 bytes or more at any distance, unless a later place took its entry.
 *
 * @param shortest the least length worth a copy at a position
 */
export function* findRepeats(data: Uint8Array, shortest: (position: number) => number): Generator<Segment> {
  const bits = Math.max(28 - Math.clz32(data.length), 4);
  const table = new Int32Array(2 ** bits);
  for (let position = 0; ; ) {
    const repeat = nextRepeat(data, position, table, 32 - bits, shortest);
    if (!repeat) return;
    yield repeat;
    position = repeat.end;
  }
}

function nextRepeat(
  data: Uint8Array,
  from: number,
  table: Int32Array,
  shift: number,
  shortest: (position: number) => number,
): Segment | undefined {
  // Each step moves the hash up two bits, so a byte has left it 16 steps later.
  let hash = 0;
  // A repeat that was too short is not measured again from each of its bytes.
  let measured = from + WINDOW;
  for (let position = from + 1; position <= data.length; position++) {
    hash = ((hash << 2) + Math.imul(data[position - 1] + 1, MULTIPLIER)) | 0;
    const key = Math.imul(hash, MULTIPLIER);
    // An entry is a position over 16 in 22 bits, under 10 more bits of the hash.
    const check = (key ^ (key >>> 10)) << 22;
    const entry = table[key >>> shift];
    if (position % WINDOW === 0) table[key >>> shift] = check | (position / WINDOW);
    if ((entry ^ check) >>> 22 !== 0 || entry === 0 || position < measured) continue;

    const distance = position - (entry & 0x3fffff) * WINDOW;
    let start = position;
    let end = position;
    while (start > from && start > distance && data[start - 1] === data[start - 1 - distance]) start--;
    while (end < data.length && data[end] === data[end - distance]) end++;
    if (end - start >= shortest(position - 1)) return { kind: COPY, parameter: distance, start, end };
    measured = end;
  }
  return undefined;
}
