import type { NumberType } from "./number-types.js";

/** What kind of numbers some bytes hold, and how far each may move. */
export interface ErrorBound {
  readonly type: NumberType;
  /** The most that a decoded value may differ from its original. */
  readonly error: number;
}

/** The token of a value whose bytes are stored as they are. */
export const EXACT: number = 255;
/** The token of a value with the same bytes as the last that was stored so. */
export const EXACT_AGAIN: number = 254;
