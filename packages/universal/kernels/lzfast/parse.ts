import { clearTables, enter, propose } from "./candidates";
import {
  EXCESSES,
  LITERALS,
  LONG_MATCH,
  LONG_RUN,
  OFFSET_BITS,
  OFFSETS,
  REPEATS,
  RUN_SHIFT,
  SHORTEST_MATCH,
  SIZES,
  STREAM_ROOM,
  streamAt,
  TOKENS,
  WIDE_EXCESS,
} from "./format";
import { clearLandmarks, findFarRepeat } from "./landmarks";
import {
  bestLongMatch,
  bestMatch,
  glanceAtRepeat,
  LOOK,
  lengthOf,
  longestMatch,
  ONE_POINT,
  PROMISING,
  WORTHWHILE,
} from "./matches";

/** Positions are entered in the tables this many at a time. Of a longer match, only the end is entered. */
const BATCH: u32 = 256;
const CATCH_UP: u32 = 128;
/**
 * A chunk ends at about this many symbols. Shorter ones follow changes in the data, but take time for more tables.
 * With many more, offsets of 25 bits could overflow their stream.
 */
const CHUNK_SYMBOLS: u32 = 36864;
/** After this many batches with next to nothing matched, the parser starts to leap over the data. */
const PATIENCE: u32 = 64;
/** In a run of literals, every 256 more make the parser pass over one more position at each step. */
const HASTE: u32 = 8;

let level = 0;
let text: u32 = 0;
let textEnd: u32 = 0;
let reached: u32 = 0;
let entered: u32 = 0;
let barrenBatches: u32 = 0;
let latestDistance: u32 = 0;
let formerDistance: u32 = 0;

/** Begins a text, which has 128 bytes to spare after it. The tables are sized to it. */
export function startParsing(address: u32, length: u32, landmarks: u32, chosenLevel: i32): void {
  level = chosenLevel;
  text = address;
  textEnd = address + length;
  reached = address;
  entered = address;
  barrenBatches = 0;
  latestDistance = 1;
  formerDistance = 1;
  // Comparisons run past the end, and the result must not depend on what was there.
  memory.fill(textEnd, 0, 128);
  clearLandmarks(landmarks, address, length);
  const bits: u32 = 34 - clz<u32>(length | 4);
  if (level == 1) clearTables(address, min<u32>(bits, 16), min<u32>(bits, 17), 1);
  else if (level == 2) clearTables(address, min<u32>(bits, 18), min<u32>(bits, 19), 4);
  else clearTables(address, min<u32>(bits, 19), min<u32>(bits, 21), 4);
}

/** Fills the streams with the next chunk, and returns how much of the text has been parsed. */
export function parseChunk(): u32 {
  return level == 1 ? parse(1, false) : parse(4, true);
}

// @inline
function writeExcess(cursor: u32, value: u32): u32 {
  store<u8>(cursor, min(value, WIDE_EXCESS));
  store<u32>(cursor, value, 1);
  return cursor + select<u32>(5, 1, value >= WIDE_EXCESS);
}

/** How far to leap. It varies, so that some batch of a later copy of this data falls on one that was entered. */
// @inline
function leap(barren: u32): u32 {
  return barren < PATIENCE ? 0 : (barren * 0x9e3779b1) >> 20;
}

/**
 * The whole parse is one function, so that its state stays in registers.
 *
 * @param lazy whether to put off a match if the next position has a better one
 */
// @inline
function parse(ways: u32, lazy: bool): u32 {
  const start = text;
  const end = textEnd;
  const literals = streamAt(LITERALS);
  const tokens = streamAt(TOKENS);
  const excesses = streamAt(EXCESSES);
  /** Where the literals that no sequence has yet begin. */
  let anchor = reached;
  let position = max(anchor, start + 1);
  let latest = latestDistance;
  let former = formerDistance;
  let literal = literals;
  let token = tokens;
  let excess = excesses;
  let bit = streamAt(OFFSET_BITS) * 8;
  store<u8>(bit >> 3, 0);

  while (position + 4 <= end) {
    const unmatched = literal - literals + position - anchor;
    if (unmatched + (token - tokens) + (excess - excesses) >= CHUNK_SYMBOLS) break;
    const matchedBefore = position - unmatched;
    const batchEnd = min(position + BATCH, end);
    enter(max(entered, position - CATCH_UP), batchEnd, ways);
    entered = batchEnd;
    const far = findFarRepeat(position);
    if (far) propose(position, batchEnd, far);

    for (const limit = batchEnd - 3; position < limit; ) {
      let match = bestMatch(position, latest, ways, min<u32>(ways, 2));
      match = max(match, glanceAtRepeat(position, former));
      if (match < WORTHWHILE) {
        position += 1 + min<u32>((position - anchor) >> HASTE, 7);
        continue;
      }
      while (lazy && position < limit && lengthOf(match) < PROMISING) {
        const next = bestMatch(position + 1, latest, ways, 1);
        if (next < match + ONE_POINT) break;
        match = next;
        position++;
      }
      let length = lengthOf(match);
      if (length >= PROMISING) {
        match = bestLongMatch(position, u32(match), u32(match) == latest, ways);
        if (lazy && lengthOf(match) < LOOK) {
          const next = bestLongMatch(position + 1, latest, true, ways);
          position += u32(next >= match + ONE_POINT);
          match = select<i64>(next, match, next >= match + ONE_POINT);
        }
        length = lengthOf(match);
        if (length == LOOK) {
          match = longestMatch(position, u32(match), ways, end);
          length = u32(match >> 32);
        }
      }
      const distance = u32(match);
      const matchEnd = min(position + length, end);
      while (
        load<u8>(position - 1) == load<u8>(position - 1 - distance) &&
        position > max(anchor, start + distance)
      ) {
        position--;
      }

      const run = position - anchor;
      v128.store(literal, v128.load(anchor));
      if (run >= LONG_RUN) {
        for (let done: u32 = 16; done < run; done += 16) v128.store(literal + done, v128.load(anchor + done));
        excess = writeExcess(excess, run - LONG_RUN);
      }
      literal += run;
      const spare = matchEnd - position - SHORTEST_MATCH;
      if (spare >= LONG_MATCH) excess = writeExcess(excess, spare - LONG_MATCH);
      store<u8>(token, (min(run, LONG_RUN) << RUN_SHIFT) | min(spare, LONG_MATCH));

      const shifted = distance + 3;
      const freshWidth: u32 = 29 - clz<u32>(shifted);
      const freshCode = REPEATS + freshWidth * 4 + (shifted & 3);
      const code = select<u32>(0, select<u32>(1, freshCode, distance == former), distance == latest);
      const width = select<u32>(freshWidth, 0, code >= REPEATS);
      store<u8>(token++, code, (OFFSETS - TOKENS) * STREAM_ROOM);
      const field = (shifted >> 2) & ((1 << width) - 1);
      store<u64>(bit >> 3, u64(load<u8>(bit >> 3)) | (u64(field) << u64(bit & 7)));
      bit += width;
      former = select<u32>(latest, former, code);
      latest = distance;
      position = matchEnd;
      anchor = matchEnd;
    }
    barrenBatches = anchor - (literal - literals) - matchedBefore < 8 ? barrenBatches + 1 : 0;
    position += leap(barrenBatches);
  }

  if (position + 4 > end) position = end;
  memory.copy(literal, anchor, position - anchor);
  store<u32>(SIZES + LITERALS * 4, literal - literals + position - anchor);
  store<u32>(SIZES + TOKENS * 4, token - tokens);
  store<u32>(SIZES + OFFSETS * 4, token - tokens);
  store<u32>(SIZES + EXCESSES * 4, excess - excesses);
  store<u32>(SIZES + OFFSET_BITS * 4, ((bit + 7) >> 3) - streamAt(OFFSET_BITS));
  reached = position;
  latestDistance = latest;
  formerDistance = former;
  return position - start;
}
