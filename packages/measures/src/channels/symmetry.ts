import { type Matrix, toStochastic, transpose } from "../distribution.js";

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

const sorted = (values: ArrayLike<number>): Float64Array => Float64Array.from(values).sort();
const alike = (left: Float64Array, right: Float64Array): boolean =>
  left.every((value, index) => Math.abs(value - right[index]) <= TOLERANCE);

function arePermutations(rows: Matrix): boolean {
  const first = sorted(rows[0]);
  return rows.every((row) => alike(sorted(row), first));
}

/** Finds the senses in which a channel with a row for each input is symmetric. */
export function channelSymmetry(channel: Matrix): Symmetry {
  const rows = toStochastic(channel, "the channel");
  // If any split works, so does the one that keeps together all columns with the same entries.
  const parts: { entries: Float64Array; columns: number[][] }[] = [];
  for (const column of transpose(rows)) {
    const entries = sorted(column);
    const part = parts.find((other) => alike(other.entries, entries));
    if (part) part.columns.push(column);
    else parts.push({ entries, columns: [column] });
  }
  const input = arePermutations(rows);
  const output = parts.length === 1;
  return {
    input,
    output,
    full: input && output,
    wide: parts.every(({ columns }) => arePermutations(transpose(columns))),
  };
}
