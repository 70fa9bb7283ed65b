import { BadInputError } from "@bitloom/core";
import { sum } from "../distribution.js";
import { numberingOrData } from "./header.js";
import type { Entry } from "./numbers.js";
import { describeRow, rowOf, type Table } from "./table.js";

/** Numbers in rows of equal length. */
export interface LabelledMatrix {
  readonly rows: readonly Float64Array[];
  readonly rowLabels?: readonly string[];
  readonly columnLabels?: readonly string[];
  /** What was assumed or left out. The user should see these. */
  readonly notes: readonly string[];
}

/** A sum this near to 1 is 1, but for binary arithmetic. */
const EXACT = 1e-12;
/** Rounding to one digit could excuse nearly any slip, so unequal entries may miss by this much at most. */
const WIDEST_GAP = 0.05;

const entriesOf = ({ width, entryAt }: Table, row: number): Entry[] =>
  Array.from({ length: width }, (_, column) => entryAt(row, column));

/**
 * Whether entries that sum to 1 could have been printed as these. Spreadsheets drop trailing zeros, so beside
 * 0.15 the entry 0.9 counts as 0.90, unless the row is printed to a number of significant digits.
 */
function isRoundedOne(entries: readonly Entry[]): boolean {
  const gap = entries.reduce((total, { value }) => total + value, 0) - 1;
  const leadingZeros = (value: number): number => -Math.floor(Math.log10(value)) - 1;
  let [finest, significant, slack] = [0, 3, EXACT];
  for (const { value, places = 0 } of entries) {
    finest = Math.max(finest, places);
    if (value > 0 && places > 0) significant = Math.max(significant, places - leadingZeros(value));
  }
  for (const { value, places } of entries) {
    if (places === undefined || (value === 0 && gap > 0)) continue;
    if (Math.abs(gap) <= slack) break;
    slack += 0.5 * 10 ** -Math.max(places, Math.min(finest, significant + leadingZeros(value)));
  }
  const first = entries.find(({ value }) => value > 0)?.value;
  const equal =
    entries.length > 2 && first !== undefined && entries.every(({ value }) => value === 0 || value === first);
  return Math.abs(gap) <= slack && (equal || Math.abs(gap) < WIDEST_GAP - EXACT);
}

export function toMatrix(table: Table): LabelledMatrix {
  const { height, labels, columns, notes } = table;
  const rows = Array.from({ length: height }, (_, row) => rowOf(table, row));
  return { rows, rowLabels: labels, columnLabels: columns, notes };
}

function advice({ width, height, entryAt }: Table, total: number): string {
  const columnOf = (column: number): Entry[] =>
    Array.from({ length: height }, (_, row) => entryAt(row, column));
  if (height > 1 && [...Array(width).keys()].every((column) => isRoundedOne(columnOf(column))))
    return "The columns do: transpose it, to have a row for each input.";
  if (Math.abs(total - 100) < 1) return "If these are percentages, write % after each.";
  return "Each row must hold the probabilities of the outputs, given one input.";
}

/** Takes a first row of 0, 1, 2, ... or 1, 2, 3, ... as a header, since it cannot be probabilities. */
function withoutNumbering(table: Table): Table {
  const { width, height, values, labels, entryAt, lineOf } = table;
  if (table.columns || height === 1) return table;
  const names = entriesOf(table, 0).map(({ text }) => text);
  if (!names.every((name, index) => name === String(index + (values[0] === 0 ? 0 : 1)))) return table;
  if (sum(rowOf(table, 0)) <= 1) {
    // "0,1" can be probabilities. Above two or more rows of decimals, it is as likely the header that pandas writes.
    const isDecimal = (_: number, index: number): unknown =>
      index < 2 || entryAt(index >> 1, index & 1).places;
    if (width === 2 && height > 2 && !labels && values.every(isDecimal)) throw numberingOrData(lineOf(0));
    return table;
  }
  return {
    ...table,
    height: height - 1,
    values: values.subarray(width),
    columns: names,
    labels: labels?.slice(1),
    notes: [...table.notes, `line ${lineOf(0)} was taken as the header.`],
    entryAt: (row, column) => entryAt(row + 1, column),
    lineOf: (row) => lineOf(row + 1),
  };
}

/** Takes a table whose rows are distributions. Rows that miss 1 only by their rounding are scaled, with a note. */
export function toStochasticMatrix(whole: Table): LabelledMatrix {
  const table = withoutNumbering(whole);
  const shown = (total: number): number => Number(total.toPrecision(13));
  const { rows } = toMatrix(table);
  const totals = rows.map(sum);
  const describe = (row: number): string => `${describeRow(table, row)} sums to ${shown(totals[row])}`;
  const scaled = [...rows.keys()].filter((row) => Math.abs(totals[row] - 1) > EXACT);
  const wrong = scaled.find((row) => !isRoundedOne(entriesOf(table, row)));
  if (wrong !== undefined)
    throw new BadInputError(`${describe(wrong)}, not 1. ${advice(table, totals[wrong])}`);
  for (const [index, row] of rows.entries())
    for (let column = 0; column < row.length; column++) row[column] /= totals[index];
  const more =
    scaled.length > 1
      ? `, as ${scaled.length === 2 ? "was 1 more row" : `were ${scaled.length - 1} more rows`}`
      : "";
  const note = scaled
    .slice(0, 1)
    .map((row) => `${describe(row)}, which is 1 up to its rounding. It was normalized${more}.`);
  return { rows, rowLabels: table.labels, columnLabels: table.columns, notes: [...table.notes, ...note] };
}
