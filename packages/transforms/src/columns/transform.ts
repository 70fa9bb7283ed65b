import { ByteWriter } from "@bitloom/bitio";
import { assertBytes, type CodecContext, concatBytes, formatCount, LimitExceededError } from "@bitloom/core";
import { findDialect } from "./dialect.js";
import { writeSplit, writeWhole } from "./packing.js";
import { type Plan, planColumns } from "./plan.js";
import { writeRecipe } from "./recipe.js";
import { splitTable } from "./split.js";
import { END, ESCAPE, MAX_TABLE_SIZE, NUMBER, REPEAT } from "./table.js";

/** `REPEAT` is used where this share of cells repeat. Elsewhere it would only give a cell two spellings. */
const REPETITIVE = 0.25;

/** Writes the cells with their numbers taken out, and returns the length and how many cells repeat the last. */
function spellCells(
  { cells, order, numbers }: Plan,
  text: Uint8Array,
  abridge: boolean,
): { length: number; repeats: number } {
  const { bytes, starts, ends } = cells;
  let length = 0;
  let repeats = 0;
  let lastStart = 0;
  let lastLength = 0;
  for (let place = 0; place < order.length; place++) {
    const row = order[place];
    const first = length;
    const number = numbers && numbers.lengths[row] > 0 ? numbers.starts[row] : -1;
    for (let index = starts[row], end = ends[row]; index < end; index++) {
      const byte = bytes[index];
      if (numbers && index === number) {
        text[length++] = NUMBER;
        index += numbers.lengths[row] - 1;
        continue;
      }
      if (byte <= END && (byte === END || (byte >= NUMBER && byte <= REPEAT))) text[length++] = ESCAPE;
      text[length++] = byte;
    }
    text[length++] = END;
    let same = 0;
    if (length - first === lastLength)
      while (same < lastLength && text[first + same] === text[lastStart + same]) same++;
    if (same < length - first) {
      lastStart = first;
      lastLength = length - first;
      continue;
    }
    repeats++;
    if (abridge) {
      text[first] = REPEAT;
      length = first + 1;
    }
  }
  return { length, repeats };
}

function describe({ recipe: { column, key, numeric } }: Plan): Record<string, string | number> {
  const name = (index: number | undefined): string | number => (index === undefined ? "" : index + 1);
  return {
    column: column + 1,
    "grouped by": name(key),
    holds: numeric?.notation.name ?? "text",
    "less column": name(numeric?.base),
    lags: numeric?.lags.join(" ") ?? "",
  };
}

/**
 * Splits delimited text, such as CSV, into its columns, and codes decimals and dates as numbers. Any input comes
 * back byte for byte. One that is no table stays as it is, after one byte.
 */
export function splitColumns(input: Uint8Array, { allocate, trace }: CodecContext = {}): Uint8Array {
  assertBytes(input);
  if (input.length > MAX_TABLE_SIZE)
    throw new LimitExceededError(
      `columns takes at most 32 MiB at a time, not ${formatCount(input.length)} bytes.`,
    );
  const dialect = findDialect(input);
  const table = dialect && splitTable(input, dialect);
  if (!dialect || !table) return concatBytes([Uint8Array.of(0), input], allocate);

  const rows = table.lacking.length;
  const writer = new ByteWriter(input.length);
  writer.writeByte(dialect.columns).writeByte(dialect.delimiter).writeByte(dialect.lineEnd);
  writer.writeVarint(input.length).writeVarint(rows).writeBytes(table.lacking);
  // Only the pages that are written to take memory.
  const text = new Uint8Array(2 * input.length + rows);
  for (const plan of planColumns(table.columns)) {
    writeRecipe(writer, plan.recipe);
    const abridged = spellCells(plan, text, true);
    const { length } = abridged.repeats >= REPETITIVE * rows ? abridged : spellCells(plan, text, false);
    writer.writeBytes(text.subarray(0, length));
    if (plan.differences) (plan.recipe.numeric?.split ? writeSplit : writeWhole)(writer, plan.differences);
    trace?.({ kind: "row", cells: describe(plan) });
  }
  return writer.toBytes();
}
