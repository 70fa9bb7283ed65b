import type { DecimalMark } from "./numbers.js";
import type { Row } from "./rows.js";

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
  /** Whether no cell can tell otherwise, so that none need be asked. */
  readonly settled?: boolean;
  /** Notes that do not count against this reading. */
  readonly commentNotes?: readonly string[];
  readonly notes: readonly string[];
}
