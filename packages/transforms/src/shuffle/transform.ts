import { assertBytes, type CodecContext, checkInteger, checkOptions } from "@bitloom/core";

export const MAX_SHUFFLE_WIDTH = 65_536;
/** Elements are moved this many at a time, so that they stay in the cache for all their planes. */
const BATCH = 2048;

/** The layout of the array. `inverseShuffle` needs the same. */
export interface ShuffleOptions {
  /** The bytes in an element or a record. By default 4. */
  readonly width?: number;
}

function countElements(input: Uint8Array, width: number): number {
  assertBytes(input);
  checkInteger("the width", width, 1, MAX_SHUFFLE_WIDTH);
  return Math.floor(input.length / width);
}

/** An array as long as the input, with the bytes from `end` on already in place. */
function withTail(input: Uint8Array, end: number): Uint8Array {
  const output = new Uint8Array(input.length);
  output.set(input.subarray(end), end);
  return output;
}

/**
 * Splits an array into byte planes: the first byte of every element, then the second, and so on. Bytes
 * after the last whole element stay at the end.
 *
 * @example shuffle(Uint8Array.of(1, 0, 2, 0, 3, 0), { width: 2 }) // [1, 2, 3, 0, 0, 0]
 */
export function shuffle(
  input: Uint8Array,
  options: ShuffleOptions = {},
  { trace }: CodecContext = {},
): Uint8Array {
  const { width = 4 } = checkOptions(options, ["width"]);
  const count = countElements(input, width);
  const output = withTail(input, count * width);
  for (let first = 0; first < count; first += BATCH) {
    const size = Math.min(BATCH, count - first);
    for (let plane = 0; plane < width; plane++) {
      const start = plane * count + first;
      for (let to = start, from = first * width + plane; to < start + size; to++, from += width) {
        output[to] = input[from];
      }
    }
  }
  for (let plane = 0; trace && count > 0 && plane < width; plane++) {
    const bytes = output.subarray(plane * count, (plane + 1) * count).join(" ");
    trace({ kind: "row", cells: { plane, bytes } });
  }
  return output;
}

/** Reverses `shuffle`. */
export function inverseShuffle(input: Uint8Array, options: ShuffleOptions = {}): Uint8Array {
  const { width = 4 } = checkOptions(options, ["width"]);
  const count = countElements(input, width);
  const output = withTail(input, count * width);
  for (let first = 0; first < count; first += BATCH) {
    const size = Math.min(BATCH, count - first);
    for (let plane = 0; plane < width; plane++) {
      const start = plane * count + first;
      for (let from = start, to = first * width + plane; from < start + size; from++, to += width) {
        output[to] = input[from];
      }
    }
  }
  return output;
}
