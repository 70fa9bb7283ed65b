// The cheapest way through the text, as a shortest path. Each position has two nodes: for arriving by a match, and
// by a literal. The second may be dearer and yet win, since it keeps a distance that is cheap to use again.

import {
  LITERALS,
  LONG_MATCH,
  LONG_RUN,
  OFFSETS,
  REPEATS,
  RUN_SHIFT,
  SHORTEST_MATCH,
  TOKENS,
} from "../lzfast/format";
import {
  anchor,
  endChunk,
  formerDistance,
  hasRoomForOffsets,
  latestDistance,
  listMatch,
  startChunk,
  startText,
  symbolsUpTo,
  writeSequences,
} from "../lzfast/sequences";
import { clearMatches, findMatches, MATCHES, measure } from "./matches";
import {
  count,
  countSequences,
  priceOf,
  priceOfDistance,
  priceOfExcess,
  runStep,
  startCounting,
  updatePrices,
} from "./prices";

/** A match of this length is taken at once, and only so many of its last positions are entered in the tree. */
const ENOUGH: u32 = 128;
const CATCH_UP: u32 = 128;
/** A chunk ends at about this many symbols. */
const CHUNK_SYMBOLS: u32 = 36864;
/**
 * A segment is parsed at one set of prices, and its matches make one list. From its shortest length on, it ends where
 * no match crosses.
 */
const SHORTEST_SEGMENT: u32 = 1024;
const LONGEST_SEGMENT: u32 = 4096;
/** Prices are brought up to date after this many symbols. */
const STALE: u32 = 192;
/** A match may be cut to any length up to this. Beyond it, the next match might as well start later. */
const LONGEST_CUT: u32 = 24;
const UNREACHED: i32 = 1 << 30;

// A node's fields. The first three are set by the path to it, and the others when the parse gets there.
const PRICE: u32 = 0;
const FROM: u32 = 4;
/** 0 for a literal. */
const DISTANCE: u32 = 8;
const RUN: u32 = 12;
const LATEST: u32 = 16;
const FORMER: u32 = 20;
const NEXT: u32 = 24;
/** From a position's node for a match to its node for a literal, and to the next position's. */
const BY_LITERAL: u32 = 32;
const STEP_BITS: u32 = 6;
const STEP: u32 = 1 << STEP_BITS;
const NODES: u32 = u32(memory.data((LONGEST_SEGMENT + ENOUGH + 1) * STEP, 64));

let text: u32 = 0;
let textEnd: u32 = 0;
let reached: u32 = 0;
let pricedAt: u32 = 0;

/** Begins a text, which has 64 bytes to spare after it. Prices stay as the last text left them. */
export function startParsing(address: u32, length: u32, tables: u32, window: u32): void {
  text = address;
  textEnd = address + length;
  reached = address;
  // Hashes run past the end, and the result must not depend on what was there.
  memory.fill(textEnd, 0, 64);
  clearMatches(address, tables, window);
  startText(address);
}

// @inline
function offer(node: u32, price: i32, from: u32, distance: u32): void {
  if (price >= load<i32>(node, PRICE)) return;
  store<i32>(node, price, PRICE);
  store<u32>(node, from, FROM);
  store<u32>(node, distance, DISTANCE);
}

/** Offers a match from a node in each length from `shortest` to `longest`. `price` is all but its token's. */
// @inline
function offerMatch(from: u32, price: i32, shortest: u32, longest: u32, distance: u32): void {
  const here = from & ~BY_LITERAL;
  const token = (min(load<u32>(from, RUN), LONG_RUN) << RUN_SHIFT) - SHORTEST_MATCH;
  for (let length = shortest, last = min(longest, LONGEST_CUT); length <= last; length++)
    offer(here + length * STEP, price + priceOf(TOKENS, token + length), from, distance);
  if (longest <= LONGEST_CUT) return;
  const inToken = min(longest, LONG_MATCH + SHORTEST_MATCH);
  const excess = inToken == LONG_MATCH + SHORTEST_MATCH ? priceOfExcess(longest - inToken) : 0;
  offer(here + longest * STEP, price + priceOf(TOKENS, token + inToken) + excess, from, distance);
}

/** What a match from a node pays before its own price: the node's, and the excess of a long run. */
// @inline
function priceBefore(node: u32): i32 {
  const run = load<u32>(node, RUN);
  return load<i32>(node, PRICE) + (run >= LONG_RUN ? priceOfExcess(run - LONG_RUN) : 0);
}

/** Works out a node's run and distances from those of the node before it. */
// @inline
function settle(node: u32): void {
  const from = load<u32>(node, FROM);
  const distance = load<u32>(node, DISTANCE);
  const latest = load<u32>(from, LATEST);
  const keeps = distance == 0 || distance == latest;
  store<u32>(node, select<u32>(0, load<u32>(from, RUN) + 1, distance), RUN);
  store<u32>(node, select<u32>(latest, distance, keeps), LATEST);
  store<u32>(node, select<u32>(load<u32>(from, FORMER), latest, keeps), FORMER);
}

// @inline
function cheaperAt(here: u32): u32 {
  return select<u32>(here, here + BY_LITERAL, load<i32>(here, PRICE) <= load<i32>(here + BY_LITERAL, PRICE));
}

/** Writes the path that ends at a node. */
function writePath(last: u32): void {
  const first = NODES + BY_LITERAL;
  for (let node = last; node != first; node = load<u32>(node, FROM))
    store<u32>(load<u32>(node, FROM), node, NEXT);
  let listed: u32 = 0;
  for (let node = first; node != last; ) {
    const next = load<u32>(node, NEXT);
    const length = (next >> STEP_BITS) - (node >> STEP_BITS);
    const distance = load<u32>(next, DISTANCE);
    if (distance == 0) count(LITERALS, load<u8>(reached));
    else listed = listMatch(listed, reached, reached + length, distance);
    reached += length;
    node = next;
  }
  writeSequences(listed);
}

/** Takes a long match whole, after the path to its node. Only the end of it is entered in the tree. */
function takeLongMatch(node: u32, distance: u32): void {
  writePath(node);
  const start = reached;
  const length = measure(start, start - distance, 0, textEnd - start);
  reached += length;
  writeSequences(listMatch(0, start, reached, distance));
  for (let position = max(start + 1, reached - CATCH_UP); position < reached; position++)
    findMatches(position, min(textEnd - position, ENOUGH));
}

/** Exported so that it stays a call: an engine swaps in its optimised code only between calls. */
export function parseSegment(): void {
  const start = reached;
  store<i32>(NODES, UNREACHED, PRICE);
  store<i32>(NODES + BY_LITERAL, 0, PRICE);
  store<u32>(NODES + BY_LITERAL, start - anchor, RUN);
  store<u32>(NODES + BY_LITERAL, latestDistance, LATEST);
  store<u32>(NODES + BY_LITERAL, formerDistance, FORMER);
  let furthest = NODES;
  let cleared = NODES;
  let here = NODES;
  for (let position = start; position < textEnd; position++) {
    const passed = position - start;
    if (passed >= select<u32>(SHORTEST_SEGMENT, LONGEST_SEGMENT, furthest <= here)) break;
    const limit = min(textEnd - position, ENOUGH);
    for (; cleared < here + limit * STEP; cleared += STEP) store<i32>(cleared + STEP, UNREACHED, PRICE);
    store<i32>(here + STEP + BY_LITERAL, UNREACHED, PRICE);
    const matchesEnd = findMatches(position, limit);
    const cheaper = cheaperAt(here);
    const literal = priceOf(LITERALS, load<u8>(position));
    let repeated = SHORTEST_MATCH;

    for (let node = here; node < here + STEP; node += BY_LITERAL) {
      if (load<i32>(node, PRICE) == UNREACHED) continue;
      if (passed > 0) settle(node);
      offer(
        here + STEP + BY_LITERAL,
        load<i32>(node, PRICE) + literal + runStep(load<u32>(node, RUN)),
        node,
        0,
      );
      for (let code: u32 = 0; code < REPEATS; code++) {
        const distance = load<u32>(node + 4 * code, LATEST);
        if (load<u16>(position) != load<u16>(position - distance) || position == text) continue;
        const length = measure(position, position - distance, 0, limit);
        if (length == ENOUGH && node == cheaper) {
          takeLongMatch(node, distance);
          return;
        }
        offerMatch(node, priceBefore(node) + priceOf(OFFSETS, code), SHORTEST_MATCH, length, distance);
        furthest = max(furthest, here + length * STEP);
        if (node == cheaper) repeated = max(repeated, length);
      }
    }

    // A new distance is worth trying only for lengths that no nearer or repeated one gives.
    const price = priceBefore(cheaper);
    for (let match = MATCHES, covered = repeated; match < matchesEnd; match += 8) {
      const length = load<u32>(match);
      const distance = load<u32>(match, 4);
      if (length <= covered) continue;
      if (length == ENOUGH) {
        takeLongMatch(cheaper, distance);
        return;
      }
      offerMatch(cheaper, price + priceOfDistance(distance), covered + 1, length, distance);
      furthest = max(furthest, here + length * STEP);
      covered = length;
    }
    here += STEP;
  }
  writePath(cheaperAt(here));
}

/** Fills the streams with the next chunk, and returns how much of the text has been parsed. */
export function parseChunk(): u32 {
  startChunk();
  startCounting();
  for (let symbols: u32 = 0; reached < textEnd && symbols < CHUNK_SYMBOLS && hasRoomForOffsets(); ) {
    if (symbols == 0 || symbols >= pricedAt + STALE) {
      updatePrices();
      pricedAt = symbols;
    }
    parseSegment();
    countSequences();
    symbols = symbolsUpTo(reached);
  }
  endChunk(reached);
  return reached - text;
}
