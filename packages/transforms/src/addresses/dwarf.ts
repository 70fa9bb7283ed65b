// In DWARF, the fields that point to code, to lists and to other entries differ every time, but their distances recur.
// No such field has a say in where the others lie, so the decoder finds the same ones.

import { Cursor, type Field, readTable, unitsOf } from "./dwarf-units.js";
import type { Region } from "./regions.js";

// The forms and the attributes that are rewritten.
const ADDRESS = 0x01;
const REFERENCE = 0x13;
const SECTION_OFFSET = 0x17;
const SIBLING = 0x01;
const LOCATION = 0x02;
const ABSTRACT_ORIGIN = 0x31;
const OBJECT_POINTER = 0x64;
/** GCC's list of views lies next to the list of locations. */
const LOCATION_VIEWS = 0x2137;
const SERIES = 256;

/**
 * For each form from 0: its size; or `v` for a varint, `z` for text that ends with a zero, and `B` or `V` for as many
 * bytes as a byte or a varint says. One that is `-`, or past these, ends the unit.
 */
const FORMS = "-8---248zVB11v4v41248v-4V-vv44-48-vv812341234";

/** Passes over a field, and returns whether its form is known. */
function skip(cursor: Cursor, form: number): boolean {
  const size = FORMS[form] ?? "-";
  if (size === "-") return false;
  if (size === "v") cursor.varint();
  else if (size === "z") while (cursor.byte() !== 0);
  else {
    const count = size === "V" ? cursor.varint() : size === "B" ? cursor.byte() : Number(size);
    cursor.position += count;
  }
  return true;
}

/** The series in which a field follows the one before, if it is in one. */
function seriesOf({ attribute, form }: Field): number | undefined {
  if (form === ADDRESS) return 0;
  if (form !== SECTION_OFFSET && (form !== REFERENCE || attribute !== ABSTRACT_ORIGIN)) return undefined;
  return attribute === LOCATION_VIEWS ? LOCATION : attribute % SERIES;
}

/** Rewrites the units that fill the first `origin` bytes of a region, by the tables in the rest. */
export function rewriteDwarf(source: DataView, target: DataView, region: Region, undo: boolean): void {
  const tables = Math.min(region.start + region.origin, region.end);
  const latest = new Int32Array(SERIES);
  /** Subtracts from a field, or adds that again, and returns its true value. */
  const subtract = (field: number, base: number): number => {
    const value = source.getInt32(field, true);
    target.setInt32(field, undo ? value + base : value - base, true);
    return undo ? value + base : value;
  };
  // Units may name the same tables again and again, so there is a limit to reading them.
  let allowance = 2 * (region.end - region.start);
  let fields = new Map<number, Field[]>();
  let lastTable = -1;
  for (const { start, entries, end, table } of unitsOf(source, region.start, tables)) {
    if (table !== lastTable) {
      const read = readTable(source, tables + table, region.end);
      allowance -= read.end - tables - table;
      if (allowance < 0) return;
      [fields, lastTable] = [read.fields, table];
    }
    for (let cursor = new Cursor(source, entries, end), isSound = true; isSound && cursor.position < end; ) {
      const entry = cursor.position - start;
      for (const field of fields.get(cursor.varint()) ?? []) {
        const { position } = cursor;
        isSound = skip(cursor, field.form) && cursor.position <= end;
        if (!isSound) break;
        const series = seriesOf(field);
        if (series !== undefined) latest[series] = subtract(position, latest[series]);
        else if (
          field.form === REFERENCE &&
          (field.attribute === SIBLING || field.attribute === OBJECT_POINTER)
        )
          subtract(position, entry);
      }
    }
  }
}
