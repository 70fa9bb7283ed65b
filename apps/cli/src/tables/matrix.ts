import { BadInputError } from "@bitloom/core";
import { numberingOrData } from "./header.js";
import type { Entry } from "./numbers.js";
import { describeRow, type Table } from "./table.js";

/** Numbers of 0 or more, in rows of equal length. */
export interface LabelledMatrix {
  readonly rows: readonly (readonly number[])[];
  readonly rowLabels?: readonly string[];
  readonly columnLabels?: readonly string[];
  readonly notes: readonly string[];
}

/** A sum this near to 1 is 1, but for binary arithmetic. */
const EXACT = 1e-12;
/** Rounding to one digit could excuse nearly any slip, so unequal entries may miss by this much at most. */
const WIDEST_GAP = 0.05;

const sumOf = (entries: readonly Entry[]): number => entries.reduce((sum, { value }) => sum + value, 0);

/**
 * Whether entries that sum to 1 could have been printed as these. Spreadsheets drop trailing zeros, so beside
 * 0.15 the entry 0.9 counts as 0.90, unless the row is printed to a number of significant digits.
 */
function isRoundedOne(entries: readonly Entry[]): boolean {
  const gap = sumOf(entries) - 1;
  const leadingZeros = (value: number): number => -Math.floor(Math.log10(value)) - 1;
  let [finest, significant, slack] = [0, 3, EXACT];
  for (const { value, places = 0 } of entries) {
    finest = Math.max(finest, places);
    if (value > 0 && places > 0) significant = Math.max(significant, places - leadingZeros(value));
  }
  for (const { value, places } of entries) {
    if (places === undefined || (value === 0 && gap > 0)) continue;
    slack += 0.5 * 10 ** -Math.max(places, Math.min(finest, significant + leadingZeros(value)));
  }
  const equal = new Set(entries.map(({ value }) => value).filter(Boolean)).size === 1 && entries.length > 2;
  return Math.abs(gap) <= slack && (equal || Math.abs(gap) < WIDEST_GAP - EXACT);
}

export function toMatrix({ columns, rows, notes }: Table): LabelledMatrix {
  return {
    rows: rows.map(({ entries }) => entries.map(({ value }) => value)),
    rowLabels: rows[0].label === undefined ? undefined : rows.map(({ label }) => label ?? ""),
    columnLabels: columns,
    notes,
  };
}

function advice({ rows }: Table, total: number): string {
  const columns = rows[0].entries.map((_, index) => rows.map(({ entries }) => entries[index]));
  if (rows.length > 1 && columns.every(isRoundedOne))
    return "The columns do: transpose it, to have a row for each input.";
  if (Math.abs(total - 100) < 1) return "If these are percentages, write % after each.";
  return "Each row must hold the probabilities of the outputs, given one input.";
}

/** Takes a first row of 0, 1, 2, ... or 1, 2, 3, ... as a header, since it cannot be probabilities. */
function withoutNumbering(table: Table): Table {
  const [{ entries, line }, ...rows] = table.rows;
  const counting = entries.every(
    ({ text }, index) => text === String(index + (entries[0].value === 0 ? 0 : 1)),
  );
  if (table.columns || rows.length === 0 || !counting) return table;
  if (sumOf(entries) <= 1) {
    // "0,1" can be probabilities. Above two or more rows of decimals, it is as likely the header that pandas writes.
    const decimals = rows.every(
      (row) => row.label === undefined && row.entries.every(({ places }) => places),
    );
    if (entries.length === 2 && rows.length >= 2 && decimals) throw numberingOrData(line);
    return table;
  }
  const notes = [...table.notes, `line ${line} was taken as the header.`];
  return { columns: entries.map(({ text }) => text), rows, notes };
}

/** Takes a table whose rows are distributions. Rows that miss 1 only by their rounding are scaled, with a note. */
export function toStochasticMatrix(whole: Table): LabelledMatrix {
  const table = withoutNumbering(whole);
  const shown = (total: number): number => Number(total.toPrecision(13));
  const scaled: string[] = [];
  const rows = table.rows.map((row, index) => {
    const total = sumOf(row.entries);
    if (Math.abs(total - 1) > EXACT) {
      const fact = `${describeRow(row, index)} sums to ${shown(total)}`;
      if (!isRoundedOne(row.entries)) throw new BadInputError(`${fact}, not 1. ${advice(table, total)}`);
      scaled.push(fact);
    }
    return row.entries.map(({ value }) => value / total);
  });
  const more =
    scaled.length > 1
      ? `, as ${scaled.length === 2 ? "was 1 more row" : `were ${scaled.length - 1} more rows`}`
      : "";
  const note = scaled
    .slice(0, 1)
    .map((fact) => `${fact}, which is 1 up to its rounding. It was normalized${more}.`);
  return { ...toMatrix(table), rows, notes: [...table.notes, ...note] };
}
