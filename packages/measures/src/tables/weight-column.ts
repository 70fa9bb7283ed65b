// Finds the weights in a table with several columns of numbers, where the others say nothing more.
import { INDEX_HEADING } from "./columns.js";
import type { Table } from "./table.js";

/** A column of numbers, each of which may be off by its rounding. */
interface Column {
  readonly index: number;
  readonly values: Float64Array;
  /** Whether any has decimal places. */
  readonly rounded: boolean;
  readonly total: number;
  /** Half a unit in the last place of each. */
  readonly slack: Float64Array;
}

/** What the arithmetic of doubles may add to that, as a share of the value. */
const NOISE = 1e-9;

/** Two coarse columns could pass for each other, so the weights may be off by no more than this share. */
const MOST_ROUNDING = 1e-3;
const RUNNING_HEADING = /^(cum|cdf|running|накопл)/i;

function readColumn({ values: all, width, height, entryAt }: Table, index: number): Column {
  const values = new Float64Array(height).map((_, row) => all[row * width + index]);
  const slack = values.map((_, row) => {
    const { places } = entryAt(row, index);
    return places === undefined ? 0 : 0.5 * 10 ** -places;
  });
  const total = values.reduce((sum, value) => sum + value, 0);
  const finest = slack.reduce((least, half) => (half > 0 ? Math.min(least, half) : least), Infinity);
  const rounded = finest < Infinity;
  // Among decimals, a whole number has lost its zeros. Whole numbers that come to about 100 may be percentages.
  const whole = rounded ? finest : Math.abs(total - 100) <= Math.min(3, height / 2) ? 0.5 : 0;
  return {
    index,
    values,
    rounded,
    total,
    slack: slack.map((half, row) => (half || whole) + NOISE * values[row]),
  };
}

/** Whether one factor takes each weight, or each running sum of them, to the other column's number. */
function follows(other: Column, weights: Column, running: boolean): boolean {
  let [least, most, value, slack] = [Number.MIN_VALUE, Infinity, 0, 0];
  for (let row = 0; row < other.values.length && least <= most; row++) {
    value = (running ? value : 0) + weights.values[row];
    slack =
      (running ? slack : 0) + (weights.rounded ? Math.min(weights.slack[row], MOST_ROUNDING * value) : 0);
    const lowest = other.values[row] - other.slack[row];
    if (lowest > 0) least = Math.max(least, lowest / (value + slack));
    if (value > slack) most = Math.min(most, (other.values[row] + other.slack[row]) / (value - slack));
  }
  return least <= most && least < Infinity && other.total > 0;
}

/** The most exact of the columns, if each other one is a multiple of it, its running sum or the rows' numbers. */
export function findWeightColumn(table: Table): number | undefined {
  const error = ({ rounded, slack, total }: Column): number =>
    rounded ? slack.reduce((sum, half) => sum + half) / total : 0;
  const isIndex = ({ index, values }: Column): boolean =>
    values.every(Number.isInteger) && table.columns !== undefined && INDEX_HEADING.test(table.columns[index]);
  const columns = Array.from({ length: table.width }, (_, index) => readColumn(table, index)).filter(
    (column) => !isIndex(column),
  );
  return columns
    .toSorted((a, b) => error(a) - error(b) || b.total - a.total)
    .find((weights) =>
      columns.every(
        (other) =>
          other === weights ||
          follows(other, weights, RUNNING_HEADING.test(table.columns?.[other.index] ?? "")),
      ),
    )?.index;
}
