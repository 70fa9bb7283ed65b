// The table of both ANS coders. A count c is sent as floor(sqrt(2c)), which is about as precise as a count
// is worth: a finer step would cost more bits in the table than it saved in the data.
import { COUNTS, MIN_INTERLEAVED } from "./block";
import { get, getGamma, put, putGamma, readSymbols, symbolAt, symbolCount, writeSymbols } from "./table";

const MIN_PRECISION: u32 = 5;
const MAX_ROOT: u32 = 1 << 17;
/** The width of the two fields that give the precision, and the order of the roots' code. */
const FIELD_BITS: u32 = 4;
const MAX_ORDER: u32 = (1 << FIELD_BITS) - 1;
/** The states that take the symbols of a long block in turn. */
export const LANES: u32 = 4;

/** Each symbol's share of 2^precision, as a u32. Only the symbols that occur are set. */
export const FREQUENCIES: usize = memory.data(1024, 64);
/** For tracing a block with one lane: the state before each symbol is coded, and after it, as two u32. */
export const STEPS: usize = memory.data(8 * MIN_INTERLEAVED, 64);
/** What is sent for the counts, in the order of `SYMBOLS`. */
const ROOTS: usize = memory.data(1024, 64);
export let precision: u32 = 0;

// @inline
export function frequencyAt(index: i32): u32 {
  return load<u32>(symbolAt(index) << 2, FREQUENCIES);
}

// @inline
function rootAt(index: i32): u32 {
  return load<u32>(index << 2, ROOTS);
}

// @inline
function weightAt(index: i32): u64 {
  return (u64(rootAt(index)) * (rootAt(index) + 1)) >> 1;
}

/** Rounds each share to the nearest integer, at least 1, then mends the sum where that costs least. */
function normalise(): void {
  let sum: u64 = 0;
  for (let index = 0; index < symbolCount; index++) sum += weightAt(index);
  let missing: i32 = 1 << precision;
  for (let index = 0; index < symbolCount; index++) {
    const frequency = max(1, i32(((weightAt(index) << precision) + (sum >> 1)) / sum));
    store<u32>(symbolAt(index) << 2, frequency, FREQUENCIES);
    missing -= frequency;
  }
  // Sainte-Laguë's rule: add where weight / (frequency + 1/2) is greatest, or take where weight / (frequency - 1/2) is least.
  const step = missing > 0 ? 1 : -1;
  for (; missing != 0; missing -= step) {
    let best = -1;
    let bestWeight: i64 = 0;
    let bestDivisor: i64 = 0;
    for (let index = 0; index < symbolCount; index++) {
      const divisor = i64(2 * i32(frequencyAt(index)) + step);
      const weight = i64(weightAt(index));
      if (divisor == 1 || (best >= 0 && (weight * bestDivisor - bestWeight * divisor) * step <= 0)) continue;
      best = index;
      bestWeight = weight;
      bestDivisor = divisor;
    }
    store<u32>(symbolAt(best) << 2, frequencyAt(best) + step, FREQUENCIES);
  }
}

/** The bits that the roots take in the exponential Golomb code of an order. */
function rootBits(order: u32): u32 {
  let bits: u32 = 0;
  for (let index = 0; index < symbolCount; index++)
    bits += 63 - 2 * clz(((rootAt(index) - 1) >> order) + 1) + order;
  return bits;
}

/** Writes the table of the counts, and sets the frequencies. */
export function writeFrequencies(maxPrecision: u32): void {
  writeSymbols();
  if (symbolCount == 1) return;
  let total: u32 = 0;
  for (let index = 0; index < symbolCount; index++) {
    const count = load<u32>(symbolAt(index) << 2, COUNTS);
    total += count;
    store<u32>(index << 2, u32(sqrt(2 * f64(count))), ROOTS);
  }
  precision = min(maxPrecision, max(MIN_PRECISION, 32 - clz(total)));
  let order: u32 = 0;
  for (let bits = rootBits(0); order < MAX_ORDER; order++) {
    const next = rootBits(order + 1);
    if (next >= bits) break;
    bits = next;
  }
  put(precision, FIELD_BITS);
  put(order, FIELD_BITS);
  for (let index = 0; index < symbolCount; index++) {
    putGamma(((rootAt(index) - 1) >> order) + 1);
    put((rootAt(index) - 1) & ((1 << order) - 1), order);
  }
  normalise();
}

export function readFrequencies(maxPrecision: u32): bool {
  if (!readSymbols()) return false;
  if (symbolCount == 1) return true;
  precision = get(FIELD_BITS);
  const order = get(FIELD_BITS);
  if (precision < MIN_PRECISION || precision > maxPrecision || symbolCount > 1 << precision) return false;
  for (let index = 0; index < symbolCount; index++) {
    const root = (u64(getGamma() - 1) << order) + get(order) + 1;
    if (root > MAX_ROOT) return false;
    store<u32>(index << 2, u32(root), ROOTS);
  }
  normalise();
  return true;
}

/** How many of a block's symbols are dealt to the four lanes in turn. The rest go to the first lane. */
// @inline
export function dealtLength(length: u32): u32 {
  return length < u32(MIN_INTERLEAVED) ? 0 : length & ~(LANES - 1);
}

// @inline
export function recordStep(index: u32, before: u32, after: u32): void {
  store<u64>((index & (MIN_INTERLEAVED - 1)) << 3, u64(before) | (u64(after) << 32), STEPS);
}
