// Decoding of binary BCH codes, with field elements in 16-bit lanes. src/bch/tables.ts describes the tables.

let n: usize = 0;
let t: usize = 0;
let order: i32 = 0;
let exps: usize = 0;
let logs: usize = 0;
let nibbles: usize = 0;
let starts: usize = 0;
let powers: usize = 0;
let scratch: usize = 0;

/** @param space 32 bytes for each error, and 256 more */
export function choose(
  length: usize,
  errors: usize,
  fieldOrder: i32,
  expTable: usize,
  logTable: usize,
  nibbleTable: usize,
  startTable: usize,
  powerTable: usize,
  space: usize,
): void {
  n = length;
  t = errors;
  order = fieldOrder;
  exps = expTable;
  logs = logTable;
  nibbles = nibbleTable;
  starts = startTable;
  powers = powerTable;
  scratch = space;
}

// @inline
function exp(exponent: i32): i32 {
  return load<u16>(exps + 2 * exponent) as i32;
}

// @inline
function log(element: i32): i32 {
  return load<i32>(logs + 4 * element);
}

/** Writes the odd syndromes, eight at a time. Says whether any is not 0. */
// @inline
function findSyndromes(word: usize, odd: usize): bool {
  let table = nibbles;
  let any = i16x8.splat(0);
  for (let first: usize = 0; first < t; first += 8) {
    let sums = i16x8.splat(0);
    for (let position: usize = 0; position < n; position += 16, table += 1024) {
      const bits = i8x16.bitmask(i16x8.shl(v128.load(word + position), 7));
      const low = v128.xor(v128.load(table + ((bits & 15) << 4)), v128.load(table + (bits & 240), 256));
      const high = v128.xor(
        v128.load(table + ((bits >> 4) & 240), 512),
        v128.load(table + ((bits >> 8) & 240), 768),
      );
      sums = v128.xor(sums, v128.xor(low, high));
    }
    v128.store(odd + 2 * first, sums);
    any = v128.or(any, sums);
  }
  return v128.any_true(any);
}

/**
 * Berlekamp-Massey, without the steps that find nothing in a binary code. Returns the length, or stops above t.
 * The syndromes and the earlier locators are kept as logarithms.
 */
// @inline
function findLocator(syndromes: usize, locator: usize, spare: usize): i32 {
  const most = t as i32;
  let previous = spare + 4 * (t + 1);
  for (let offset: usize = 0; offset < 2 * (t + 1); offset += 16)
    v128.store(locator + offset, i16x8.splat(0));
  store<u16>(locator, 1);
  store<i32>(previous, 0);
  let length = 0;
  let previousLength = 0;
  let previousMiss = 0;
  for (let step = 0, gap = 1; step < 2 * most; step += 2, gap += 2) {
    let miss = 0;
    for (let term = 0; term <= length; term++) {
      const coefficient = log(load<u16>(locator + 2 * term));
      store<i32>(spare + 4 * term, coefficient);
      miss ^= exp(coefficient + load<i32>(syndromes + 4 * (step - term)));
    }
    if (miss == 0) continue;
    const grows = 2 * length <= step;
    if (grows && step + 1 - length > most) return most + 1;
    const ratio = log(miss) - previousMiss;
    const shift = ratio + (order & (ratio >> 31));
    for (let term = 0; term <= previousLength; term++) {
      const target = locator + 2 * (term + gap);
      store<u16>(target, (load<u16>(target) as i32) ^ exp(load<i32>(previous + 4 * term) + shift));
    }
    if (!grows) continue;
    const free = previous;
    previous = spare;
    spare = free;
    previousLength = length;
    previousMiss = log(miss);
    length = step + 1 - length;
    gap = 0;
  }
  return length;
}

/** Chien's search, 64 positions at a time. Each term's values at all positions are a run of `powers`. */
// @inline
function findRoots(locator: usize, length: i32, runs: usize, positions: usize): i32 {
  let end = runs;
  for (let term = 1; term <= length; term++) {
    const coefficient = load<u16>(locator + 2 * term) as i32;
    store<u32>(end, powers + 2 * load<u32>(starts + 4 * ((term - 1) * (order + 1) + coefficient)));
    end += coefficient == 0 ? 0 : 4;
  }
  let found = 0;
  for (let first: usize = 0; first < n; first += 64) {
    let roots: u64 = 0;
    for (let half: usize = 0; half < 64; half += 32) {
      const one = i16x8.splat(1);
      let sum0 = i16x8.splat(0);
      let sum1 = sum0;
      let sum2 = sum0;
      let sum3 = sum0;
      for (let run = runs; run < end; run += 4) {
        const values = (load<u32>(run) as usize) + 2 * (first + half);
        sum0 = v128.xor(sum0, v128.load(values));
        sum1 = v128.xor(sum1, v128.load(values, 16));
        sum2 = v128.xor(sum2, v128.load(values, 32));
        sum3 = v128.xor(sum3, v128.load(values, 48));
      }
      const low = i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.eq(sum0, one), i16x8.eq(sum1, one)));
      const high = i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.eq(sum2, one), i16x8.eq(sum3, one)));
      roots |= ((low | (high << 16)) as u32 as u64) << (half as u64);
    }
    if (n - first < 64) roots &= ((1 as u64) << ((n - first) as u64)) - 1;
    for (; roots != 0; roots &= roots - 1) store<u16>(positions + 2 * found++, first + (ctz(roots) as usize));
  }
  return found;
}

/** Whether every byte is 0 or 1. Zeros must follow the word, up to a multiple of 16. */
export function areBits(word: usize): bool {
  let all = i8x16.splat(0);
  for (let position: usize = 0; position < n; position += 16) all = v128.or(all, v128.load(word + position));
  return !v128.any_true(v128.andnot(all, i8x16.splat(1)));
}

/** Writes the positions of the wrong bits, rising, and returns their number: -1 if no codeword is within reach. */
export function findErrors(word: usize, positions: usize): i32 {
  const odd = scratch;
  const syndromes = odd + 2 * t + 16;
  const locator = syndromes + 8 * t;
  const spare = locator + 2 * t + 32;
  if (!findSyndromes(word, odd)) return 0;
  for (let index: usize = 0; index < t; index++) {
    store<i32>(syndromes + 8 * index, log(load<u16>(odd + 2 * index)));
    store<i32>(syndromes + 8 * index, log(exp(2 * load<i32>(syndromes + 4 * index))), 4);
  }
  const length = findLocator(syndromes, locator, spare);
  return length <= (t as i32) && findRoots(locator, length, spare, positions) == length ? length : -1;
}
