import { BadInputError, BadOptionsError } from "@bitloom/core";

export const MAX_INDEX_BITS = 24;

/** How an LZW dictionary is numbered. Unix compress has `{ letters: 256, reserved: 1, capacity: 65536 }`. */
export interface LzwLayout {
  /**
   * How many letters are entries from the start. With 0, a new letter becomes an entry when it first
   * occurs, and the step after the one that adds a longer entry does not use it.
   */
  readonly letters: number;
  /** How many codes after the letters are kept for the format's own use: a clear code, an escape. */
  readonly reserved: number;
  /** The number of codes at which the dictionary stops growing, 2^24 at most. */
  readonly capacity: number;
  /** Whether the newest entry waits a step even though there are `letters`. */
  readonly delayed?: boolean;
}

/** Refuses any other list for codes. A narrower one would cut them short without an error. */
export function assertCodes(codes: Int32Array): void {
  if (codes?.[Symbol.toStringTag] !== "Int32Array")
    throw new BadInputError("the codes must be an Int32Array.");
}

/** The code of the first entry to be added. */
export function firstEntryOf({ letters, reserved, capacity }: LzwLayout): number {
  const first = letters + reserved;
  const valid = [letters, reserved, capacity].every((count) => Number.isInteger(count) && count >= 0);
  if (valid && letters <= 256 && first >= 1 && first <= capacity && capacity <= 2 ** MAX_INDEX_BITS)
    return first;
  throw new BadOptionsError(
    `an LZW dictionary cannot have ${letters} letters and ${reserved} reserved codes among ${capacity}.`,
  );
}
