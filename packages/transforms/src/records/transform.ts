import { ByteReader, ByteWriter } from "@bitloom/bitio/bare";
import {
  assertBytes,
  type CodecContext,
  CorruptDataError,
  checkOutputSize,
  concatBytes,
} from "@bitloom/core";
import { viewOf } from "../view.js";
import { findTables } from "./find-tables.js";
import { countModes, GROUP, type Table, WIDEST, WORD } from "./table.js";

/** Turns a table in `records` into planes at the same place in `planes`, or with `undo` the other way. */
function transpose(
  records: DataView,
  planes: Uint8Array,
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
        for (let byte = 0; byte < WORD; byte++) word |= planes[low + byte * rows] << (8 * byte);
        last = (word + (last & mask)) | 0;
        records.setInt32(place, last, true);
      } else {
        const value = records.getInt32(place, true);
        const word = value - (last & mask);
        for (let byte = 0; byte < WORD; byte++) planes[low + byte * rows] = word >> (8 * byte);
        last = value;
      }
    }
  }
}

/**
 * Finds tables of fixed-size records among other data, such as a program's symbols and relocations. It splits each
 * into byte planes, and replaces rising fields by their differences. Other data stays as it is, after one byte.
 */
export function splitRecords(input: Uint8Array, { allocate, trace }: CodecContext = {}): Uint8Array {
  assertBytes(input);
  const tables = findTables(input);
  const header = new ByteWriter().writeVarint(tables.length);
  let covered = 0;
  for (const { start, rows, width, modes } of tables) {
    header
      .writeVarint(start - covered)
      .writeVarint(rows)
      .writeVarint(width)
      .writeBytes(modes);
    covered = start + rows * width;
    trace?.({ kind: "row", cells: { start, records: rows, width } });
  }
  const output = concatBytes([header.toBytes(), input], allocate);
  for (const table of tables) transpose(viewOf(input), output.subarray(header.length), table, false);
  return output;
}

/** Reverses `splitRecords`. */
export function inverseSplitRecords(
  input: Uint8Array,
  { maxOutput, allocate }: CodecContext = {},
): Uint8Array {
  const reader = new ByteReader(input);
  const tables: Table[] = [];
  const refuse = (): Error =>
    new CorruptDataError(`table ${tables.length + 1} of records does not fit the data.`);
  for (let count = reader.readVarint(), end = 0; count > 0; count--) {
    const start = end + reader.readVarint();
    const [rows, width] = [reader.readVarint(), reader.readVarint()];
    end = start + rows * width;
    if (end === start || end > reader.remaining || width % WORD !== 0 || width > WIDEST) throw refuse();
    const modes = reader.readBytes(countModes(rows, width));
    if (end > reader.remaining || modes.some((mode) => mode > 1)) throw refuse();
    tables.push({ start, rows, width, modes });
  }
  const body = reader.readBytes();
  checkOutputSize(body.length, maxOutput);
  const output = concatBytes([body], allocate);
  for (const table of tables) transpose(viewOf(output), body, table, true);
  return output;
}
