// Finds tables of records by the distance at which bytes recur, and decides which of their fields to subtract.

import { ELF_WIDTH, likeness, SLICE, showSlice } from "../survey.js";
import { viewOf } from "../view.js";
import { countModes, GROUP, type Table, WIDEST, WORD } from "./table.js";

/** The data is judged in chunks of this size. */
const CHUNK = 256;
const SHORTEST_TABLE = 3 * CHUNK;
const WIDTHS = [4, 8, 12, 16, 20, 24, 32, 40, 48, 56, 64];
/** Each of the widths divides one of these. */
const MULTIPLES = [40, 48, 56, 64];
/** The share of a chunk's bytes that must equal those one record before. */
const LEAST_LIKENESS = 0.4;
/** To replace a shorter width, or that of the chunk before, a width must cut its unequal bytes to this share. */
const TO_BEAT_SHORTER = 0.8;
const TO_BEAT_CURRENT = 0.75;

// The estimated bits for a value that followed the same one before, that has been seen, and that is new.
const FOLLOWER_BITS = 1;
const SEEN_BITS = 7;
const NOVELTY_BITS = 2;
/** Planes hide what a record's fields say about each other, so differences must save this share, and these bits. */
const LEAST_GAIN = 0.1;
const TABLE_BITS = 200;
const HASH_BITS = 12;

/** The width of the records in the chunk at an address of the survey, or 0. */
function widthAt(chunk: number, current: number): number {
  // Most chunks of code and text end here.
  let isLikely = current > 0;
  for (const width of MULTIPLES) isLikely ||= likeness(chunk, CHUNK / 4, width) >= 0.75 * LEAST_LIKENESS;
  if (!isLikely) return 0;
  let best = 0;
  let fewest = 1;
  for (const width of WIDTHS) {
    const alike = likeness(chunk, CHUNK, width);
    const favour = width === current ? TO_BEAT_CURRENT : 1;
    const unequal = (1 - alike) * favour;
    if (alike < LEAST_LIKENESS * favour || unequal >= fewest * (width === current ? 1 : TO_BEAT_SHORTER))
      continue;
    best = width;
    fewest = unequal;
  }
  return best;
}

/** Moves `start` on to the low byte of a word, which changes much more often than the byte before it. */
function alignToWords(data: Uint8Array, start: number, end: number, width: number): number {
  const last = Math.min(end, start + 16 * CHUNK);
  const changes = [0, 1, 2, 3].map((phase) => {
    let count = 0;
    for (let index = start + width + phase; index < last; index += WORD)
      count += Number(data[index] !== data[index - width]);
    return count;
  });
  const rises = changes.map((count, phase) => count - changes[(phase + WORD - 1) % WORD]);
  return start + rises.indexOf(Math.max(...rises));
}

const bitLength = (value: number): number => 32 - Math.clz32(value);
const slotOf = (value: number): number => Math.imul(value, 0x2f0b4c47) >>> (32 - HASH_BITS);

/** Estimates the bits that each field takes as it is and as differences, and drops a table with little to save. */
function planTable(view: DataView, start: number, rows: number, width: number, seen: Int32Array): Table[] {
  const modes = new Uint8Array(countModes(rows, width));
  let saved = 0;
  let total = 0;
  for (let field = 0, group = 0; field < width; field += WORD) {
    for (let first = 0, last = 0, lastStep = 0, subtracts = false; first < rows; first += GROUP) {
      let plain = 0;
      let subtracted = 0;
      for (let row = first; row < Math.min(first + GROUP, rows); row++) {
        const value = view.getInt32(start + row * width + field, true);
        const step = (value - last) | 0;
        if (step !== 0) {
          const slot = slotOf(value);
          const pair = slotOf(value ^ Math.imul(last, 0x9e3779b1));
          const fresh = Math.max(bitLength(value ^ last), 8) + NOVELTY_BITS;
          plain += seen[pair] === ~value ? FOLLOWER_BITS : seen[slot] === value ? SEEN_BITS : fresh;
          seen[slot] = value;
          seen[pair] = ~value;
        }
        if (step !== lastStep) subtracted += bitLength(Math.abs(step)) + NOVELTY_BITS;
        last = value;
        lastStep = step;
      }
      // Changing back and forth would cost more than it saves.
      subtracts = subtracted < plain * (subtracts ? 1 + LEAST_GAIN / 2 : 1 - LEAST_GAIN);
      modes[group++] = Number(subtracts);
      total += plain;
      if (subtracts) saved += plain - subtracted;
    }
  }
  // The fields of a symbol are unrelated, so planes suit them even with nothing to subtract.
  return saved > LEAST_GAIN * total + TABLE_BITS || width === ELF_WIDTH
    ? [{ start, end: start + rows * width, rows, width, modes }]
    : [];
}

/** The tables that are worth rewriting, in order. */
export function findTables(data: Uint8Array): Table[] {
  const view = viewOf(data);
  const tables: Table[] = [];
  const seen = new Int32Array(2 ** HASH_BITS);
  for (let position = WIDEST, start = 0, width = 0, origin = 0; position <= data.length; position += CHUNK) {
    if (position % SLICE === WIDEST) origin = showSlice(data, position, position + SLICE);
    const next = position + CHUNK <= data.length ? widthAt(origin + position, width) : 0;
    if (next === width) continue;
    if (width > 0 && position - start >= SHORTEST_TABLE) {
      const first = alignToWords(data, start, position, width);
      tables.push(...planTable(view, first, Math.floor((position - first) / width), width, seen.fill(0)));
    }
    [start, width] = [position, next];
  }
  return tables;
}
