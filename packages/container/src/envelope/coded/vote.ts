import {
  copiesOf,
  LABEL_HEAD_SIZE,
  LABEL_MARKER,
  type Label,
  MAX_COPY_CLASS,
  readLabel,
  strideOf,
} from "./label.js";

const MARKER_BITS = 32;
/** A copy whose marker has more wrong bits than this was probably overwritten, and would only add noise. */
const MAX_MARKER_ERRORS = 11;
/** A marker with no more wrong bits than this is seldom chance, so its copy is worth trying alone. */
const NEARLY_WHOLE = 4;
/** How many standard deviations nearer to the marker than chance the copies must be for a vote to be taken. */
const SIGNIFICANCE = 3;

function markerErrors(copy: Uint8Array): number {
  let errors = 0;
  for (const [index, byte] of LABEL_MARKER.entries()) {
    for (let wrong = byte ^ copy[index]; wrong > 0; wrong &= wrong - 1) errors++;
  }
  return errors;
}

/** Each bit as most of the copies have it. */
function majority(copies: readonly Uint8Array[]): Uint8Array {
  return Uint8Array.from(copies[0] ?? [], (_, index) => {
    let byte = 0;
    for (let mask = 1; mask < 256; mask <<= 1) {
      const ones = copies.reduce((sum, copy) => sum + Number((copy[index] & mask) > 0), 0);
      if (2 * ones > copies.length) byte |= mask;
    }
    return byte;
  });
}

/** The copies of a label that `bytes` hold whole. */
export function copiesIn(bytes: Uint8Array, stride: number, count: number, length: number): Uint8Array[] {
  const present = Math.min(count, Math.floor((bytes.length - length) / stride) + 1);
  return Array.from({ length: present }, (_, copy) => bytes.subarray(copy * stride, copy * stride + length));
}

/** Reads a label from its damaged copies: from one alone after a burst, or from a vote after scattered errors. */
export function readFromCopies<Result>(
  copies: readonly Uint8Array[],
  read: (copy: Uint8Array) => Result | undefined,
): Result | undefined {
  const errors = copies.map(markerErrors);
  const within = (limit: number): Uint8Array[] => copies.filter((_, index) => errors[index] <= limit);
  for (const copy of within(NEARLY_WHOLE)) {
    const result = read(copy);
    if (result !== undefined) return result;
  }
  const bits = MARKER_BITS * copies.length;
  const advantage = bits / 2 - errors.reduce((sum, count) => sum + count, 0);
  if (4 * advantage * Math.abs(advantage) <= SIGNIFICANCE ** 2 * bits) return undefined;
  return read(majority(within(MAX_MARKER_ERRORS))) ?? read(majority(copies));
}

/** Finds the label of a segment that starts at the start of `bytes`, by trying each way to space the copies. */
export function searchLabel(bytes: Uint8Array): Label | undefined {
  for (let copyClass = 0; copyClass <= MAX_COPY_CLASS; copyClass++) {
    const count = copiesOf(copyClass);
    for (let strideClass = 0; strideOf(strideClass) * (count >> 1) < bytes.length; strideClass++) {
      const label = readFromCopies(copiesIn(bytes, strideOf(strideClass), count, LABEL_HEAD_SIZE), (copy) => {
        // A label met at another spacing than its own belongs to a later segment.
        const found = readLabel(copy);
        return found?.strideClass === strideClass && found.copyClass === copyClass ? found : undefined;
      });
      if (label) return label;
    }
  }
  return undefined;
}
