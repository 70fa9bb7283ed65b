import type { DecimalMark } from "./numbers.js";

/** A row of a file, as text. */
export interface Row {
  /** Counted from 1. */
  readonly line: number;
  /** Without the empty ones at the end. A million rows are too many to copy, so rearranging replaces this. */
  cells: readonly string[];
  /** How many empty cells follow. */
  readonly blanks?: number;
}

/** One way to read a file as a table: its rows of data, without titles and remarks. */
export interface Grid {
  /** What parts the cells, unless the file is JSON. */
  readonly delimiter?: string;
  readonly header?: readonly string[];
  readonly rows: readonly Row[];
  /** Whether the first cell of each row is a label. Undefined where those cells are whole numbers that may be. */
  readonly labelled: boolean | undefined;
  /** How to take `1.234` if no other number tells. */
  readonly usualMark: DecimalMark;
  readonly notes: readonly string[];
}
