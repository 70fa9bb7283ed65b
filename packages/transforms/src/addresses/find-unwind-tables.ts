// The unwind table of an ELF program (.eh_frame) has an entry for each function. It starts with 32-bit fields: the
// entry's length, the distance back to its common entry, the distance to the function, and the function's size. Then a
// byte 4 announces the distance to a table of exception handlers. Each distance follows from the entry before.

import { UNWIND_ENTRIES, visitPlaces } from "../survey.js";
import { type Region, UNWIND } from "./regions.js";

// The places of the fields in an entry.
export const COMMON = 4;
export const FUNCTION = 8;
export const SIZE = 12;
export const EXTRA_LENGTH = 16;
export const HANDLERS = 17;

const SHORTEST_ENTRY = 20;
const LONGEST_ENTRY = 65_536;
const FEWEST_ENTRIES = 12;

/** The size of the entry at `position`, or 0 if there cannot be one. */
export function entrySize(view: DataView, position: number, end: number): number {
  if (position + SHORTEST_ENTRY > end) return 0;
  const size = view.getUint32(position, true) + 4;
  return size % 4 === 0 && size >= SHORTEST_ENTRY && size <= Math.min(LONGEST_ENTRY, end - position)
    ? size
    : 0;
}

export function findUnwindTables(data: Uint8Array, view: DataView): Region[] {
  const regions: Region[] = [];
  let end = 0;
  visitPlaces(data, 0, data.length - SHORTEST_ENTRY, UNWIND_ENTRIES, (start) => {
    if (start < end) return;
    let entries = 0;
    for (end = start; entrySize(view, end, data.length) > 0; entries++)
      end += entrySize(view, end, data.length);
    if (entries >= FEWEST_ENTRIES) regions.push({ kind: UNWIND, start, end, origin: 0 });
  });
  return regions;
}
