import { BadInputError } from "@bitloom/core";
import { findRepeat } from "./repeats.js";
import type { Table } from "./table.js";
import { findWeightColumn } from "./weight-column.js";

/** Counts or probabilities, in the order of the file. They need not sum to 1. */
export interface Weights {
  readonly values: Float64Array;
  /** The exact values in a plain spelling: integers, decimals with a point, or fractions such as `1/3`. */
  readonly texts: readonly string[];
  readonly labels?: readonly string[];
  /** What was assumed or left out. The user should see these. */
  readonly notes: readonly string[];
}

/** A table with more columns is a matrix, and is not searched for one that sums up the rest. */
const MAX_COLUMNS = 8;
const SHARE_HEADING = /^(p|prob(ability)?|share|percent(age)?|%)$/i;

function ofColumn({ values, width, height, labels, entryAt, notes }: Table, column: number): Weights {
  return {
    values: width === 1 ? values : new Float64Array(height).map((_, row) => values[row * width + column]),
    texts: Array.from({ length: height }, (_, row) => entryAt(row, column).text),
    labels,
    notes,
  };
}

function ofRow({ values, width, entryAt, notes }: Table, row: number, labels?: readonly string[]): Weights {
  const texts = Array.from({ length: width }, (_, column) => entryAt(row, column).text);
  return { values: values.subarray(row * width, (row + 1) * width), texts, labels, notes };
}

function listOf(table: Table): Weights {
  const { columns, width, height, labels } = table;
  if (width === 1) return ofColumn(table, 0);
  const isRecord =
    labels !== undefined && columns?.some((name) => name.length > 1 && SHARE_HEADING.test(name));
  if (height === 1 && !(isRecord && width === 2)) return ofRow(table, 0, columns);
  if (height === 2 && width > 2 && !columns) {
    const names = ofRow(table, 0).texts;
    if (names.every((name) => /^\d+$/.test(name)) && findRepeat(names) < 0) return ofRow(table, 1, names);
  }
  const column =
    table.mayHaveLabels || !(columns ?? labels) || width > MAX_COLUMNS ? undefined : findWeightColumn(table);
  if (column !== undefined) {
    const name = columns?.[column] ? `"${columns[column]}"` : `number ${column + 1} of each row`;
    const note = `the weights were taken from ${name}. The other numbers add nothing to them.`;
    return ofColumn({ ...table, notes: [...table.notes, note] }, column);
  }
  const names = columns && width <= MAX_COLUMNS ? ` (${columns.join(", ")})` : "";
  throw new BadInputError(
    `line ${table.lineOf(0)} has ${width} numbers${names}, in a table of ${height} rows. ` +
      "Weights are one column or one row, with or without labels. Choose a column with --column.",
  );
}

/** Takes one column or one row as weights. */
export function toWeights(table: Table): Weights {
  const weights = listOf(table);
  const { values, labels = [] } = weights;
  if (values.every((value) => value === 0)) throw new BadInputError("the weights are all 0.");
  const repeat = findRepeat(labels);
  if (repeat < 0) return weights;
  const line = table.lineOf(table.height === values.length ? repeat : 0);
  throw new BadInputError(`line ${line} gives "${labels[repeat]}" a second weight.`);
}

/** Takes one column or one row as samples of a signal. */
export function toSamples({
  values,
  width,
  height,
  lineOf,
  notes,
}: Table): Pick<Weights, "values" | "notes"> {
  if (width === 1 || height === 1) return { values, notes };
  throw new BadInputError(
    `line ${lineOf(0)} has ${width} numbers, in a table of ${height} rows. Samples are one column or one row. ` +
      "Choose a column with --column.",
  );
}
