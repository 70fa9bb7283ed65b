/** A record is a whole number of fields, each a little-endian word of this many bytes. */
export const WORD = 4;
/** A field is subtracted, or not, for this many records at a time. */
export const GROUP = 64;
export const WIDEST = 64;

/** Records of one width, end to end. */
export interface Table {
  readonly start: number;
  readonly end: number;
  readonly rows: number;
  readonly width: number;
  /** For each field, and within that for each group of records: 1 if it is subtracted, else 0. */
  readonly modes: Uint8Array;
}

export function countModes(rows: number, width: number): number {
  return Math.ceil(rows / GROUP) * (width / WORD);
}
