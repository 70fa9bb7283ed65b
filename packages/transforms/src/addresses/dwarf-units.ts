// DWARF's debugging information (.debug_info) is a chain of units, each a list of entries. An entry is a number, and
// then the fields that the unit's table of abbreviations (.debug_abbrev) lists for that number.

import { DEBUGGING_UNITS, visitPlaces } from "../survey.js";
import { DWARF, type Region } from "./regions.js";

// A unit's header has its length, then its version, and by that the place of its table and of its first entry.
const VERSION = 4;
const TABLE_IN_4 = 6;
const TABLE_IN_5 = 8;
const ENTRIES_IN_4 = 11;
const ENTRIES_IN_5 = 12;
/** The word at `VERSION` in the first unit. In version 5 it also tells of a compiled unit, and of addresses of 8 bytes. */
const FIRST_IN_4 = 4;
const FIRST_IN_5 = 0x0801_0005;
const SHORTEST_CHAIN = 1024;
const LONGEST_TABLE = 1_048_576;

/** The forms that take no room in an entry: a flag that is always set, and a number that the table holds. */
const PRESENT = 0x19;
const IMPLICIT = 0x21;

export interface Field {
  readonly attribute: number;
  readonly form: number;
}

interface Unit {
  readonly start: number;
  readonly entries: number;
  readonly end: number;
  /** Where its abbreviations start, among those of all units. */
  readonly table: number;
}

/** Reads bytes and varints, and finds zeros from `end` on. */
export class Cursor {
  readonly #view: DataView;
  readonly #end: number;
  position: number;

  constructor(view: DataView, position: number, end: number) {
    this.#view = view;
    this.#end = end;
    this.position = position;
  }

  byte(): number {
    return this.position++ < this.#end ? this.#view.getUint8(this.position - 1) : 0;
  }

  /** Its low 32 bits. */
  varint(): number {
    let value = 0;
    for (let shift = 0, byte = 128; byte >= 128; shift += 7) {
      byte = this.byte();
      if (shift < 32) value |= (byte & 127) << shift;
    }
    return value >>> 0;
  }
}

/** A table of abbreviations: for each number, the fields that take any room. */
export function readTable(
  view: DataView,
  start: number,
  limit: number,
): { fields: Map<number, Field[]>; end: number } {
  const cursor = new Cursor(view, start, Math.min(start + LONGEST_TABLE, limit));
  const fields = new Map<number, Field[]>();
  for (let number = cursor.varint(); number !== 0; number = cursor.varint()) {
    const list: Field[] = [];
    fields.set(number, list);
    // The entry's tag, and whether it has children.
    cursor.varint();
    cursor.byte();
    for (let attribute = cursor.varint(), form = cursor.varint(); attribute !== 0; ) {
      if (form === IMPLICIT) cursor.varint();
      else if (form !== PRESENT) list.push({ attribute, form });
      attribute = cursor.varint();
      form = cursor.varint();
    }
  }
  return { fields, end: cursor.position };
}

/** The units from `from` on, while they are of version 4 or 5 and end by `to`. */
export function* unitsOf(view: DataView, from: number, to: number): Generator<Unit> {
  for (let start = from, end = 0; start + ENTRIES_IN_5 <= to; start = end) {
    end = start + VERSION + view.getUint32(start, true);
    const version = view.getUint16(start + VERSION, true);
    if (end > to || end < start + ENTRIES_IN_5 || (version !== 4 && version !== 5)) return;
    const [table, entries] = version === 4 ? [TABLE_IN_4, ENTRIES_IN_4] : [TABLE_IN_5, ENTRIES_IN_5];
    yield { start, entries: start + entries, end, table: view.getUint32(start + table, true) };
  }
}

/** Finds units that are followed by their tables, as GNU's linkers leave them. The origin is the units' length. */
export function findDebuggingInformation(data: Uint8Array, view: DataView): Region[] {
  const regions: Region[] = [];
  const { length } = data;
  let next = 0;
  visitPlaces(data, 0, length - SHORTEST_CHAIN, DEBUGGING_UNITS, (start) => {
    const word = view.getInt32(start + VERSION, true);
    if (start < next || (word !== FIRST_IN_4 && word !== FIRST_IN_5)) return;
    let [tables, lastTable] = [start, 0];
    for (const { end, table } of unitsOf(view, start, length - 1))
      [tables, lastTable] = [end, Math.max(lastTable, table)];
    next = tables;
    // A table starts with the number 1.
    if (tables - start >= SHORTEST_CHAIN && data[tables] === 1) {
      next = Math.min(readTable(view, tables + lastTable, length).end, length);
      if (tables + lastTable < next) regions.push({ kind: DWARF, start, end: next, origin: tables - start });
    }
  });
  return regions;
}
