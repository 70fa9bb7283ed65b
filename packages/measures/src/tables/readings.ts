import { assertList, BadInputError, checkOptions } from "@bitloom/core";
import { delimitedGrids } from "./delimited.js";
import type { Grid } from "./grid.js";
import { namesErasure } from "./header.js";
import { isJson, jsonGrid } from "./json.js";
import { type Purpose, type Table, toTable } from "./table.js";
import { decodeText } from "./text.js";

/** What a file does not say of itself. */
export interface TableSettings {
  /** The columns of numbers to read, each by its heading or by its place from 1. The others are left out. */
  readonly columns?: readonly (string | number)[];
  /** That of a file which is neither UTF-8 nor UTF-16, such as `cp1251` or `gbk`. */
  readonly encoding?: string;
}

const LABEL_HEADING =
  /^(#|in|inputs?|from|source|symbol|letter|label|name|row|index|id|no\.?|value)$|[\\/|]/i;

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
 */
export function parseTable<Result extends { readonly notes: readonly string[] }>(
  file: Uint8Array,
  settings: TableSettings,
  interpret: (table: Table) => Result,
  purpose: Purpose = {},
): Result {
  const { columns = [], encoding } = checkOptions(settings, ["columns", "encoding"]);
  assertList(columns, "the columns");
  const wanted = columns.map(String);
  const { text, notes } = decodeText(file, { encoding });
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

  const readings = (isJson(text) ? [() => jsonGrid(text, wanted)] : delimitedGrids(text, wanted)).flatMap(
    (read) =>
      attempt(read).flatMap((grid) => {
        for (const choices of labelChoices(grid)) {
          const found = choices.flatMap((labelled) =>
            attempt(() => {
              const table = toTable(grid, labelled, purpose);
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
    Math.min(2, grid.header?.length ?? 0) - grid.notes.length + (table.values.length > 1 ? 4 : 0);
  const [best, ...others] = readings.toSorted((a, b) => merit(b) - merit(a));
  const differs = ({ width, values }: Table): boolean =>
    width !== best.table.width ||
    values.length !== best.table.values.length ||
    values.some((value, index) => value !== best.table.values[index]);
  const rival = others.find((other) => merit(other) === merit(best) && differs(other.table));
  if (!rival) return best.result;
  throw new BadInputError(
    rival.grid === best.grid
      ? `line ${best.table.lineOf(0)} is ambiguous: the first column may be labels or data. ` +
          'Leave its heading empty if it is labels, or write a decimal point in it, as in "0.0", if it is data.'
      : `line ${best.table.lineOf(0)} is ambiguous: a comma may part two cells or be a decimal comma. ` +
          "Part the cells with semicolons, or write decimal points.",
  );
}
