import { assertBytes } from "@bitloom/core";
import { AHEAD, ELF_WIDTH, likeness, SIGNS, showSlice, UNWIND_ENTRIES, visitPlaces } from "./survey.js";

const PROBE = 128;
/** Probes are this far apart. It is odd, so that they do not keep to one place in each page. */
const SPACING = 4099;
/** In a short input they are closer, to make this many. */
const FEWEST_PROBES = 32;
const LEAST_SIGNS = 4;
/** One probe in this many must find a part of a program, and two at least. */
const RAREST = 64;

/** Whether a probe finds machine code, an unwind table, or ELF's symbols or relocations. */
function probe(data: Uint8Array, start: number): boolean {
  let zeros = 0;
  for (let index = start; index < start + PROBE; index++) zeros += Number(data[index] === 0);
  if (zeros === 0 || zeros === PROBE) return false;
  let signs = 0;
  visitPlaces(data, start, start + PROBE, SIGNS, () => signs++);
  visitPlaces(data, start, start + PROBE, UNWIND_ENTRIES, () => {
    signs += LEAST_SIGNS;
  });
  if (signs >= LEAST_SIGNS) return true;
  if (zeros < PROBE / 2) return false;
  // In those records the 64-bit fields are mostly zeros, and differ from each other more than from the last record's.
  const address = showSlice(data, start, start + PROBE) + start;
  const unequal = (distance: number): number => 1 - likeness(address, PROBE, distance);
  return [8, 16, 32].every((distance) => unequal(ELF_WIDTH) < 0.7 * unequal(distance)) && unequal(12) > 0.3;
}

/**
 * Whether enough of the data is part of a program for `addresses` and `records` to be worth running. It reads a
 * thirtieth of the bytes and needs no header, so it also serves for a fragment or an archive.
 */
export function looksLikeProgram(data: Uint8Array): boolean {
  assertBytes(data);
  const spacing = Math.min(Math.max(Math.floor(data.length / FEWEST_PROBES), 2 * PROBE), SPACING);
  let wanted = Math.max(data.length / spacing / RAREST, 2);
  for (let start = PROBE; start + PROBE + AHEAD <= data.length; start += spacing) {
    if (probe(data, start) && --wanted <= 0) return true;
  }
  return false;
}
