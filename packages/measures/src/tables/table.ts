import { BadInputError } from "@bitloom/core";
import { findDecimalMark } from "./decimal-mark.js";
import type { Grid } from "./grid.js";
import { type Entry, entryOf, numberFault, valueOfCell } from "./numbers.js";
import { unfold } from "./rows.js";

/** A rectangle of numbers, with whatever names the file gave them. */
export interface Table {
  readonly width: number;
  readonly height: number;
  /** Row by row. */
  readonly values: Float64Array;
  readonly columns?: readonly string[];
  readonly labels?: readonly string[];
  /** Whether the first column was taken as numbers, though it could be labels. */
  readonly mayHaveLabels: boolean;
  /** What was assumed or left out. The user should see these. */
  readonly notes: readonly string[];
  /** A number as the file gives it. Only the values are kept, so this reads the cell again. */
  entryAt(row: number, column: number): Entry;
  /** A row's line in the file, from 1. */
  lineOf(row: number): number;
}

/** What the numbers of a table are to be. */
export interface Purpose {
  /** Whether a number may be negative. */
  readonly signed?: boolean;
  /** Whether they are weights, of which only the ratios matter. */
  readonly weights?: boolean;
}

const TOTAL = /^(grand |row )?(totals?|sum|summe|gesamt|somme|suma|totale|σ|∑|итого|сумма|всего):?$/i;

/** Names a row for a message: `row 2 (line 4, "b")`. */
export function describeRow({ lineOf, labels }: Table, row: number): string {
  return `row ${row + 1} (line ${lineOf(row)}${labels ? `, "${labels[row]}"` : ""})`;
}

export function rowOf({ values, width }: Table, row: number): Float64Array {
  return values.subarray(row * width, (row + 1) * width);
}

export function toTable(grid: Grid, labelled: boolean, purpose: Purpose): Table {
  const { height, rowAt } = unfold(grid.rows);
  const skip = labelled ? 1 : 0;
  const width = rowAt(0).cells.length - skip;
  if (width === 0) throw new BadInputError("it has no row of numbers.");
  const [mark, notes] = findDecimalMark(grid, skip, purpose.weights);
  const labels = labelled ? new Array<string>(height) : undefined;
  // The spelling of weights is wanted too, so one column of them is not read twice.
  const kept = purpose.weights && width === 1 ? new Array<string>(height) : undefined;
  const values = new Float64Array(width * height);
  for (let row = 0, index = 0; row < height; row++) {
    const { line, cells } = rowAt(row);
    if (labels) labels[row] = cells[0];
    if (kept) kept[row] = cells[skip];
    for (let column = skip; column < skip + width; column++) {
      const value = valueOfCell(cells[column], mark);
      values[index++] = value;
      if (Number.isFinite(value) && (purpose.signed || value >= 0)) continue;
      const place = `line ${line}, column ${column + 1}`;
      if (Number.isFinite(value)) throw new BadInputError(`${place}: "${cells[column]}" is negative.`);
      const isWeight = purpose.weights && labelled && cells[column].trim() === "";
      throw numberFault(cells[column], mark, isWeight ? `line ${line}: the weight of "${cells[0]}"` : place);
    }
  }
  return withoutTotals({
    width,
    height,
    values,
    columns: grid.header?.slice(skip),
    labels,
    mayHaveLabels: !labelled && grid.labelled === undefined,
    notes: [...grid.notes, ...(grid.commentNotes ?? []), ...notes],
    entryAt: (row, column) => entryOf(kept?.[row] ?? rowAt(row).cells[column + skip], mark) as Entry,
    lineOf: (row) => rowAt(row).line,
  });
}

/** Drops a last row or column that is called a total, and is one. */
function withoutTotals(table: Table): Table {
  const { width, height, values, columns, labels, notes } = table;
  /** Whether, in each of `count` lines that start `gap` apart, the last of `length` numbers is the sum of the rest. */
  function endInSums(count: number, gap: number, length: number, step: number): boolean {
    for (let start = 0; start < count * gap; start += gap) {
      let rest = 0;
      for (let index = 0; index < length - 1; index++) rest += values[start + index * step];
      const total = values[start + (length - 1) * step];
      if (!(Math.abs(rest - total) <= 0.02 * total)) return false;
    }
    return length > 2;
  }
  if (TOTAL.test(labels?.at(-1) ?? "") && endInSums(width, 1, height, width)) {
    return withoutTotals({
      ...table,
      height: height - 1,
      values: values.subarray(0, -width),
      labels: labels?.slice(0, -1),
      notes: [...notes, `line ${table.lineOf(height - 1)} holds totals, and was left out.`],
    });
  }
  if (!TOTAL.test(columns?.at(-1) ?? "") || !endInSums(height, width, width, 1)) return table;
  for (let row = 1; row < height; row++)
    values.copyWithin(row * (width - 1), row * width, (row + 1) * width - 1);
  return {
    ...table,
    width: width - 1,
    values: values.subarray(0, height * (width - 1)),
    columns: columns?.slice(0, -1),
    notes: [...notes, "the last column holds totals, and was left out."],
  };
}
