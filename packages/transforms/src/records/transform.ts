import { assertBytes, type CodecContext } from "@bitloom/core";
import { restoreSpans, rewriteSpans, type SpanFormat } from "../spans.js";
import { findTables } from "./find-tables.js";
import { countModes, GROUP, type Table, WIDEST, WORD } from "./table.js";

/** Turns a table in `records` into planes at the same place in `planes`, or with `undo` the other way. */
function transpose(
  records: DataView,
  planes: DataView,
  { start, rows, width, modes }: Table,
  undo: boolean,
): void {
  for (let field = 0, group = 0; field < width; field += WORD) {
    for (let row = 0, last = 0, mask = 0; row < rows; row++) {
      if (row % GROUP === 0) mask = -modes[group++];
      const place = start + row * width + field;
      const low = start + field * rows + row;
      if (undo) {
        let word = 0;
        for (let byte = 0; byte < WORD; byte++) word |= planes.getUint8(low + byte * rows) << (8 * byte);
        last = (word + (last & mask)) | 0;
        records.setInt32(place, last, true);
      } else {
        const value = records.getInt32(place, true);
        const word = value - (last & mask);
        for (let byte = 0; byte < WORD; byte++) planes.setUint8(low + byte * rows, word >> (8 * byte));
        last = value;
      }
    }
  }
}

const FORMAT: SpanFormat<Table> = {
  name: "the table of records",
  write: (header, { rows, width, modes }) => header.writeVarint(rows).writeVarint(width).writeBytes(modes),
  read(header, start) {
    const [rows, width] = [header.readVarint(), header.readVarint()];
    if (rows * width > header.remaining || width % WORD !== 0 || width > WIDEST) return undefined;
    const modes = header.readBytes(countModes(rows, width));
    return modes.some((mode) => mode > 1)
      ? undefined
      : { start, end: start + rows * width, rows, width, modes };
  },
  rewrite: (source, target, table, undo) =>
    undo ? transpose(target, source, table, true) : transpose(source, target, table, false),
};

/**
 * Finds tables of fixed-size records among other data, such as a program's symbols and relocations. It splits each
 * into byte planes, and replaces rising fields by their differences. Other data stays as it is, after one byte.
 */
export function splitRecords(input: Uint8Array, context: CodecContext = {}): Uint8Array {
  assertBytes(input);
  const tables = findTables(input);
  for (const { start, rows, width } of tables)
    context.trace?.({ kind: "row", cells: { start, records: rows, width } });
  return rewriteSpans(FORMAT, input, tables, context);
}

/** Reverses `splitRecords`. */
export function inverseSplitRecords(input: Uint8Array, context: CodecContext = {}): Uint8Array {
  return restoreSpans(FORMAT, input, context);
}
