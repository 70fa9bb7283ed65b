// What each symbol is expected to cost, from how often the parse has lately used it.

import {
  EXCESSES,
  freshCode,
  LITERALS,
  LONG_MATCH,
  LONG_RUN,
  OFFSETS,
  RUN_SHIFT,
  sizeOf,
  streamAt,
  TOKENS,
  WIDE_EXCESS,
  widthOf,
} from "../lzfast/format";

/** Prices are in these parts of a bit. */
const BIT: i32 = 32;
/** A Huffman code has words of 1 to about this many bits. */
const DEAREST: i32 = 13 * BIT;
const CODED_STREAMS: u32 = 4;
const COUNTS: u32 = u32(memory.data(CODED_STREAMS * 1024, 64));
const PRICES: u32 = u32(memory.data(CODED_STREAMS * 1024, 64));
/** How many symbols of each stream of the chunk have been counted. */
const COUNTED: u32 = u32(memory.data(4 * CODED_STREAMS, 4));
/** For each length of a run, what it costs to make it one longer. */
const RUN_STEPS: u32 = u32(memory.data(32, 4));
/** A use counts this much, and every symbol starts with 1, so that a rare one is dear and yet possible. */
const USE: u32 = 4;
/** A stream's counts fade once they stand for more symbols than this. */
const MEMORY: u32 = 4096;
/** Each sequence also costs the decoder time. Fewer and longer ones cost about 0.3% in size. */
const SEQUENCE_TAX: i32 = (5 * BIT) / 2;

/** In parts of a bit. Between powers of two it is a parabola, which is within a hundredth of a bit. */
function log2(value: u32): i32 {
  const whole = 31 - clz(value);
  const fraction = ((value << (31 - whole)) << 1) >> 24;
  return i32(whole) * BIT + ((i32(fraction + ((fraction * (256 - fraction) * 88) >> 16)) * BIT) >> 8);
}

// @inline
export function priceOf(stream: u32, symbol: u32): i32 {
  return load<i32>((stream << 10) + (symbol << 2), PRICES);
}

/** The four further bytes of a wide excess take about 20 bits. */
// @inline
export function priceOfExcess(value: u32): i32 {
  return priceOf(EXCESSES, min(value, WIDE_EXCESS)) + select<i32>(20 * BIT, 0, value >= WIDE_EXCESS);
}

/** What a new distance costs. */
// @inline
export function priceOfDistance(distance: u32): i32 {
  return priceOf(OFFSETS, freshCode(distance)) + BIT * i32(widthOf(distance));
}

// @inline
export function runStep(run: u32): i32 {
  return load<i32>(min(run, LONG_RUN) << 2, RUN_STEPS);
}

// @inline
export function count(stream: u32, symbol: u32): void {
  const counter = COUNTS + (stream << 10) + (symbol << 2);
  store<u32>(counter, load<u32>(counter) + USE);
}

export function startCounting(): void {
  memory.fill(COUNTED, 0, 4 * CODED_STREAMS);
}

/** Counts the tokens, offset codes and excesses that the chunk has gained. */
export function countSequences(): void {
  for (let stream = TOKENS; stream <= EXCESSES; stream++) {
    for (let index = load<u32>(4 * stream, COUNTED); index < sizeOf(stream); index++)
      count(stream, load<u8>(streamAt(stream) + index));
    store<u32>(4 * stream, sizeOf(stream), COUNTED);
  }
}

/** Starts again from a guess: short runs and short matches are the common ones. */
export function forgetPrices(): void {
  for (let symbol: u32 = 0; symbol < 256; symbol++) {
    const rarity = (symbol >> RUN_SHIFT) + ((symbol & LONG_MATCH) >> 2);
    store<u32>(COUNTS + (LITERALS << 10) + 4 * symbol, 1);
    store<u32>(COUNTS + (TOKENS << 10) + 4 * symbol, 1 + (32 >> rarity));
    store<u32>(COUNTS + (OFFSETS << 10) + 4 * symbol, symbol < 64 ? 8 : 1);
    store<u32>(COUNTS + (EXCESSES << 10) + 4 * symbol, symbol < 16 ? 8 : 1);
  }
}

function sum(from: u32, to: u32): u32 {
  let total: u32 = 0;
  for (let counter = from; counter < to; counter += 4) total += load<u32>(counter, COUNTS);
  return total;
}

export function updatePrices(): void {
  for (let table: u32 = 0; table < CODED_STREAMS << 10; table += 1024) {
    const total = sum(table, table + 1024);
    const ofTotal = log2(total);
    for (let entry = table; entry < table + 1024; entry += 4) {
      const uses = load<u32>(entry, COUNTS);
      store<i32>(entry, min(max(ofTotal - log2(uses), BIT), DEAREST), PRICES);
      if (total > USE * MEMORY) store<u32>(entry, uses - (uses >> 2), COUNTS);
    }
  }
  // A token's price is paid in parts: each literal pays for the chance that a run goes on, and the match for the
  // rest. Otherwise a path that ends in literals would seem cheaper than it is.
  const tokens = TOKENS << 10;
  const ofAll = log2(sum(tokens, tokens + 1024));
  for (let run: u32 = 0, paid = 0; run <= LONG_RUN; run++) {
    const row = tokens + (run << (RUN_SHIFT + 2));
    const next = row + (4 << RUN_SHIFT);
    for (let entry = row; entry < next; entry += 4)
      store<i32>(entry, load<i32>(entry, PRICES) - paid + SEQUENCE_TAX, PRICES);
    let step = run < LONG_RUN ? ofAll - log2(sum(next, tokens + 1024)) - paid : 0;
    if (run == LONG_RUN - 1) step += priceOf(EXCESSES, 0);
    store<i32>(run << 2, step, RUN_STEPS);
    paid += step;
  }
}
