import type { DecimalMark } from "./numbers.js";

/** A row of a file, as text. */
export interface Row {
  /** Counted from 1. */
  readonly line: number;
  readonly cells: readonly string[];
}

/** One way to read a file as a table: its rows of data, without titles and remarks. */
export interface Grid {
  /** How the file was read, to finish the phrase "read with ...". */
  readonly reading: string;
  readonly header?: readonly string[];
  readonly rows: readonly Row[];
  /** Whether the first cell of each row is a label. Undefined where those cells are whole numbers that may be. */
  readonly labelled: boolean | undefined;
  /** How to take `1.234` if no other number tells. */
  readonly usualMark: DecimalMark;
  readonly notes: readonly string[];
}
