// The BCJR algorithm for a recursive systematic code of eight states, a lane for each, on 16-bit metrics.
//
// With input 0 a branch's metric is the systematic value plus or minus the parity value, and with input 1 it is the
// negative of that. So metrics count twice as finely as the soft values do.
//
// `tables` has six vectors: the sign of each state's parity bit for input 0; the swizzles that fetch each state's
// successor for input 0 and for input 1; those that fetch its predecessors; and the one that spreads state 0.

/** The units in a log-likelihood ratio of 1. The limits keep the sum of two metrics and a branch within 16 bits. */
const UNIT: f32 = 23;
const MAX_RECEIVED: f32 = 24 * UNIT;
const MAX_EXTRINSIC: i16 = 920;
const UNREACHED: i16 = -12000;
const TAIL_STEPS: usize = 3;

/** ln(e^a + e^b): the larger, plus a quarter of what their distance lacks of `reach`. A reach of 0 gives max-log. */
// @inline
function maxStar(left: v128, right: v128, reach: v128): v128 {
  const lack = i16x8.sub_sat_u(reach, i16x8.abs(i16x8.sub_sat_s(left, right)));
  return i16x8.add_sat_s(i16x8.max_s(left, right), i16x8.shr_u(lack, 2));
}

// @inline
function branches(tables: usize, input: usize, parity: usize, step: usize): v128 {
  const signed = i16x8.mul(v128.load(tables), v128.load16_splat(parity + 2 * step));
  return i16x8.add(v128.load16_splat(input + 2 * step), signed);
}

// @inline
function stepForward(tables: usize, metrics: v128, branch: v128, reach: v128): v128 {
  const zero = i8x16.swizzle(i16x8.add_sat_s(metrics, branch), v128.load(tables, 48));
  const one = i8x16.swizzle(i16x8.sub_sat_s(metrics, branch), v128.load(tables, 64));
  return i16x8.sub_sat_s(maxStar(zero, one, reach), i8x16.swizzle(metrics, v128.load(tables, 80)));
}

/** Keeps, at `kept`, each state's metric from here on for input 0 and for input 1. */
// @inline
function stepBack(tables: usize, metrics: v128, branch: v128, reach: v128, kept: usize): v128 {
  const zero = i16x8.add_sat_s(i8x16.swizzle(metrics, v128.load(tables, 16)), branch);
  const one = i16x8.sub_sat_s(i8x16.swizzle(metrics, v128.load(tables, 32)), branch);
  v128.store(kept, zero);
  v128.store(kept, one, 16);
  return i16x8.sub_sat_s(maxStar(zero, one, reach), i8x16.swizzle(metrics, v128.load(tables, 80)));
}

// The sums over the states are taken for eight steps at once, by transposing as they are added up.

// @inline
function sumTwo(forward: usize, backward: usize, reach: v128): v128 {
  const first = i16x8.add_sat_s(v128.load(forward), v128.load(backward));
  const second = i16x8.add_sat_s(v128.load(forward, 16), v128.load(backward, 32));
  const low = i16x8.shuffle(first, second, 0, 8, 1, 9, 2, 10, 3, 11);
  return maxStar(low, i16x8.shuffle(first, second, 4, 12, 5, 13, 6, 14, 7, 15), reach);
}

// @inline
function sumFour(forward: usize, backward: usize, reach: v128): v128 {
  const first = sumTwo(forward, backward, reach);
  const second = sumTwo(forward + 32, backward + 64, reach);
  return maxStar(i32x4.shuffle(first, second, 0, 4, 1, 5), i32x4.shuffle(first, second, 2, 6, 3, 7), reach);
}

// @inline
function sumEight(forward: usize, backward: usize, reach: v128): v128 {
  const first = sumFour(forward, backward, reach);
  const second = sumFour(forward + 64, backward + 128, reach);
  return maxStar(i64x2.shuffle(first, second, 0, 2), i64x2.shuffle(first, second, 1, 3), reach);
}

/**
 * Runs one constituent decoder over `count` steps, a multiple of 8, and its tail.
 *
 * `input` is each bit's systematic value plus what the other decoder found. `output` gets the same for the other
 * decoder. The lowest bit of each value is the decision of the decoder that wrote it.
 * Says whether this one decided every bit, and as the other did.
 *
 * @param metrics room for three vectors a step
 * @param weight what the extrinsic values are multiplied by, in units of 2^-15
 */
export function decodeConstituent(
  tables: usize,
  input: usize,
  systematic: usize,
  parity: usize,
  output: usize,
  metrics: usize,
  count: usize,
  correction: i16,
  weight: i16,
): bool {
  const reach = i16x8.splat(correction);
  const kept = metrics + 16 * count;
  let forward = i16x8.replace_lane(i16x8.splat(UNREACHED), 0, 0);
  let backward = forward;
  for (let step = count + TAIL_STEPS - 1; step >= count; step--)
    backward = stepBack(tables, backward, branches(tables, systematic, parity, step), reach, kept);
  // The two recursions run in one loop, since each alone would wait for its own results.
  for (let up: usize = 0, down = count - 1; up < count; up++, down--) {
    v128.store(metrics + 16 * up, forward);
    forward = stepForward(tables, forward, branches(tables, input, parity, up), reach);
    backward = stepBack(tables, backward, branches(tables, input, parity, down), reach, kept + 32 * down);
  }

  const limit = i16x8.splat(MAX_EXTRINSIC);
  let disputed = i16x8.splat(0);
  for (let step: usize = 0; step < count; step += 8) {
    const zero = sumEight(metrics + 16 * step, kept + 32 * step, reach);
    const one = sumEight(metrics + 16 * step, kept + 32 * step + 16, reach);
    const posterior = i16x8.sub_sat_s(zero, one);
    const given = v128.load(input + 2 * step);
    const found = i16x8.q15mulr_sat_s(i16x8.sub(i16x8.shr_s(posterior, 1), given), i16x8.splat(weight));
    const extrinsic = i16x8.min_s(limit, i16x8.max_s(i16x8.neg(limit), found));
    const passed = i16x8.add(extrinsic, v128.load(systematic + 2 * step));
    const decision = i16x8.shr_u(posterior, 15);
    v128.store(output + 2 * step, v128.or(i16x8.shl(i16x8.shr_s(passed, 1), 1), decision));
    disputed = v128.or(disputed, v128.or(v128.xor(given, decision), i16x8.eq(posterior, i16x8.splat(0))));
  }
  return !v128.any_true(i16x8.shl(disputed, 15));
}

/** Fills `count` values, a multiple of 4, each from its place in `source`. */
export function permute(source: usize, places: usize, target: usize, count: usize): void {
  for (const end = target + 2 * count; target < end; target += 8, places += 8) {
    store<i16>(target, load<i16>(source + 2 * (load<u16>(places) as usize)));
    store<i16>(target, load<i16>(source + 2 * (load<u16>(places, 2) as usize)), 2);
    store<i16>(target, load<i16>(source + 2 * (load<u16>(places, 4) as usize)), 4);
    store<i16>(target, load<i16>(source + 2 * (load<u16>(places, 6) as usize)), 6);
  }
}

/** Turns `count` floats into 16-bit integers in place, after multiplying them by `gain`. */
export function quantize(values: usize, count: usize, gain: f32): void {
  const unit = f32x4.splat(UNIT * gain);
  const limit = f32x4.splat(MAX_RECEIVED);
  // Adding 1.5 * 2^23 rounds to the nearest integer, and leaves it in the low bits.
  const rounder = f32x4.splat(12582912);
  for (let index: usize = 0; index < count; index += 4) {
    const scaled = f32x4.mul(v128.load(values + 4 * index), unit);
    const rounded = i32x4.sub(
      f32x4.add(f32x4.pmin(limit, f32x4.pmax(f32x4.neg(limit), scaled)), rounder),
      rounder,
    );
    v128.store64_lane(values + 2 * index, i16x8.narrow_i32x4_s(rounded, rounded), 0);
  }
}
