import { BadInputError } from "@bitloom/core";
import { delimitedGrids } from "./delimited.js";
import type { Grid } from "./grid.js";
import { namesErasure } from "./header.js";
import { isJson, jsonGrid } from "./json.js";
import { type Entry, findDecimalMark, readNumber } from "./numbers.js";
import { decodeText } from "./text.js";

export interface TableRow {
  /** Its line in the file, from 1. */
  readonly line: number;
  readonly label?: string;
  readonly entries: readonly Entry[];
}

/** A rectangle of numbers, with whatever names the file gave them. */
export interface Table {
  readonly columns?: readonly string[];
  readonly rows: readonly TableRow[];
  /** What was assumed or left out. The user should see these. */
  readonly notes: readonly string[];
}

const TOTAL = /^(grand |row )?(totals?|sum|summe|gesamt|somme|suma|totale|σ|∑|итого|сумма|всего):?$/i;
const LABEL_HEADING =
  /^(#|in|inputs?|from|source|symbol|letter|label|name|row|index|id|no\.?|value)$|[\\/|]/i;

/** Names a row for a message: `row 2 (line 4, "b")`. */
export function describeRow({ line, label }: TableRow, index: number): string {
  return `row ${index + 1} (line ${line}${label === undefined ? "" : `, "${label}"`})`;
}

function toTable(grid: Grid, labelled: boolean, signed: boolean): Table {
  const skip = labelled ? 1 : 0;
  const mark = findDecimalMark(
    grid.rows.flatMap(({ cells }) => cells.slice(skip)),
    grid.usualMark,
  );
  const rows = grid.rows.map(({ line, cells }) => ({
    line,
    label: labelled ? cells[0] : undefined,
    entries: cells.slice(skip).map((cell, index) => {
      const entry = readNumber(cell, mark, `line ${line}, column ${index + skip + 1}`);
      if (signed || entry.value >= 0) return entry;
      throw new BadInputError(`line ${line}, column ${index + skip + 1}: "${cell}" is negative.`);
    }),
  }));
  return withoutTotals({ columns: grid.header?.slice(skip), rows, notes: grid.notes });
}

/** Drops a last row or column that is called a total, and is one. */
function withoutTotals({ columns, rows, notes }: Table): Table {
  const endsInSum = (entries: readonly Entry[]): boolean => {
    const total = entries[entries.length - 1].value;
    const rest = entries.slice(0, -1).reduce((sum, { value }) => sum + value, 0);
    return entries.length > 2 && Math.abs(rest - total) <= 0.02 * total;
  };
  const last = rows[rows.length - 1];
  const columnAt = (index: number): Entry[] => rows.map(({ entries }) => entries[index]);
  if (TOTAL.test(last.label ?? "") && last.entries.every((_, index) => endsInSum(columnAt(index)))) {
    const note = `line ${last.line} holds totals, and was left out.`;
    return withoutTotals({ columns, rows: rows.slice(0, -1), notes: [...notes, note] });
  }
  if (!TOTAL.test(columns?.at(-1) ?? "") || !rows.every(({ entries }) => endsInSum(entries))) {
    return { columns, rows, notes };
  }
  return {
    columns: columns?.slice(0, -1),
    rows: rows.map((row) => ({ ...row, entries: row.entries.slice(0, -1) })),
    notes: [...notes, "the last column holds totals, and was left out."],
  };
}

/** Whether to try a first column of whole numbers as labels, as data, or as both. The likelier comes first. */
function labelChoices({ labelled, header, rows }: Grid): boolean[][] {
  if (labelled !== undefined) return [[labelled]];
  if (!header || rows.length === 1) return [[false], [true]];
  if (namesErasure(header.slice(1))) return [[true]];
  // In `e,0,1`, the first heading may be that of an erasure, or of labels.
  const labelledAlike = rows.every(({ cells }) => header.includes(cells[0]));
  if (namesErasure(header) && !/^(x|[-+]?\d+)$/i.test(header[0]) && !labelledAlike) return [[true, false]];
  const [first, ...rest] = header.map((name) => name.replace(/\d+|^\p{L}$/gu, "*"));
  if (
    LABEL_HEADING.test(header[0]) ||
    (rest.length > 1 && rest.every((name) => name === "*") && first !== "*")
  ) {
    return [[true], [false]];
  }
  if (/^\d/.test(header[1]) && !/^\d/.test(header[0])) return [[true]];
  return rest.includes(first) ? [[false], [true]] : [[true, false]];
}

/**
 * Reads a file in every way that its form allows, and keeps the one that `interpret` accepts. That function
 * throws a `BadInputError` for a table that makes no sense as what is wanted.
 *
 * @param signed whether a number may be negative
 */
export function parseTable<Result extends { readonly notes: readonly string[] }>(
  bytes: Uint8Array,
  interpret: (table: Table) => Result,
  signed: boolean = false,
): Result {
  const notes: string[] = [];
  const text = decodeText(bytes, notes);
  const faults: unknown[] = [];
  const attempt = <Value>(step: () => Value): Value[] => {
    try {
      return [step()];
    } catch (error) {
      if (!(error instanceof BadInputError)) throw error;
      faults.push(error);
      return [];
    }
  };

  const readings = (isJson(text) ? [() => jsonGrid(text)] : delimitedGrids(text)).flatMap((read) =>
    attempt(read).flatMap((grid) => {
      for (const choices of labelChoices(grid)) {
        const found = choices.flatMap((labelled) =>
          attempt(() => {
            const table = toTable(grid, labelled, signed);
            return {
              grid,
              labelled,
              table,
              result: interpret({ ...table, notes: [...notes, ...table.notes] }),
            };
          }),
        );
        if (found.length > 0) return found;
      }
      return [];
    }),
  );
  if (readings.length === 0) throw faults[0];

  // A reading that explains the header, skips fewer lines and finds more than a lone number is the better.
  const merit = ({ grid, table }: (typeof readings)[number]): number =>
    Math.min(2, grid.header?.length ?? 0) -
    grid.notes.length +
    (table.rows.length * table.rows[0].entries.length > 1 ? 4 : 0);
  const [best, ...others] = readings.toSorted((a, b) => merit(b) - merit(a));
  const numbersOf = ({ rows }: Table): string =>
    rows.map(({ entries }) => entries.map(({ value }) => value)).join(";");
  const rival = others.find(
    (other) => merit(other) === merit(best) && numbersOf(other.table) !== numbersOf(best.table),
  );
  if (!rival) return best.result;
  throw new BadInputError(
    rival.grid === best.grid
      ? `line ${best.table.rows[0].line} is ambiguous: the first column may be labels or data. ` +
          'Leave its heading empty if it is labels, or write a decimal point in it, as in "0.0", if it is data.'
      : `line ${best.table.rows[0].line} is ambiguous: a comma may part two cells or be a decimal comma. ` +
          "Part the cells with semicolons, or write decimal points.",
  );
}
