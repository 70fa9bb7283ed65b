import { type Matrix, toStochasticRows } from "../distribution.js";

/** The senses in which a channel is symmetric. With `full` or `wide`, uniform input reaches capacity. */
export interface Symmetry {
  /** The rows are permutations of each other. */
  readonly input: boolean;
  /** The columns are. */
  readonly output: boolean;
  /** Both. */
  readonly full: boolean;
  /** The columns split into parts that are each fully symmetric. */
  readonly wide: boolean;
}

const TOLERANCE = 1e-12;

const alike = (left: Float64Array, right: Float64Array): boolean =>
  left.every((value, index) => Math.abs(value - right[index]) <= TOLERANCE);

/** Whether the rows, cut down to these columns, are permutations of each other. */
function arePermutations(rows: Matrix, columns: readonly number[]): boolean {
  const entriesOf = (row: ArrayLike<number>): Float64Array =>
    new Float64Array(columns.length).map((_, at) => row[columns[at]]).sort();
  const first = entriesOf(rows[0]);
  return rows.every((row) => alike(entriesOf(row), first));
}

/** Finds the senses in which a channel with a row for each input is symmetric. */
export function channelSymmetry(channel: Matrix): Symmetry {
  const rows = toStochasticRows(channel, "the channel");
  const all = [...rows[0].keys()];
  const input = arePermutations(rows, all);
  const columnOf = (column: number): Float64Array =>
    new Float64Array(rows.length).map((_, row) => rows[row][column]).sort();
  const first = columnOf(0);
  const output = all.every((column) => alike(columnOf(column), first));
  if (output || !input) return { input, output, full: input && output, wide: input && output };

  // If any split works, so does the one that keeps together all columns with the same entries.
  const parts: { entries: Float64Array; columns: number[] }[] = [];
  for (const column of all) {
    const entries = columnOf(column);
    const part = parts.find((other) => alike(other.entries, entries));
    if (part) part.columns.push(column);
    else parts.push({ entries, columns: [column] });
  }
  return { input, output, full: false, wide: parts.every(({ columns }) => arePermutations(rows, columns)) };
}
