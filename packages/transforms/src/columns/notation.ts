/** Numbers are below this in size, so that three rounds of differences stay exact, with a bit for the sign. */
export const NUMBER_LIMIT = 2 ** 49;
/** No notation prints more bytes. */
export const LONGEST_NUMBER = 64;
export const ZERO = 48;

/** How a column spells its numbers. Only `print` is part of the format: what it does not reproduce stays text. */
export interface Notation {
  /** For a trace. */
  readonly name: string;
  /** What the header records. Notations with the same first byte have numbers in the same unit. */
  readonly description: Uint8Array;
  /** Writes a number from index 0 and returns its length, or 0 if it has no spelling. */
  print(value: number, target: Uint8Array): number;
  /** Where a number starts whose first digit is at `digit`, in the field that lies from `start` to `end`. */
  locate(bytes: Uint8Array, start: number, digit: number, end: number): number;
  /** Its best guess at the number there. */
  read(bytes: Uint8Array, start: number, end: number): number;
}

export function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}

/** Writes a whole number in at least `width` digits, and returns where it ends. */
export function printDigits(value: number, width: number, target: Uint8Array, start: number): number {
  let digits = 1;
  for (let power = 10; power <= value; power *= 10) digits++;
  const end = start + Math.max(digits, width);
  for (let index = end - 1, rest = value; index >= start; index--) {
    const higher = Math.floor(rest / 10);
    target[index] = ZERO + (rest - 10 * higher);
    rest = higher;
  }
  return end;
}
