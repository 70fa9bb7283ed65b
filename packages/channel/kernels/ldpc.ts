// Layered belief propagation on 16-bit log-likelihood ratios, for eight checks at a time that share no bit.
//
// The program lists the groups of checks. A group has two counts, of runs and of scattered edges, then one address
// for each run (eight neighbouring beliefs) and eight for each scattered edge. A check with fewer edges than its
// group is filled up with the spare belief, a certain 0.

/** The units in a log-likelihood ratio of 1. */
const UNIT: f32 = 22;
/** A check may be surer than the channel, so that it can overrule a bit that only it covers. */
const MAX_RECEIVED: f32 = 30 * UNIT;
const CERTAIN: i16 = 32767;
/** An edge's place in the scratch space: its bit's belief without this check, the size of that, and two sums. */
const SLOT: usize = 64;
const SIZE: usize = 16;
const BEFORE: usize = 32;
const AFTER: usize = 48;
/** The reach of the correction, half of its divisor, and the surest message. Read from memory, they stay in registers. */
const CONSTANTS = memory.data<i16>([64, 128, 880]);

/**
 * The size of the box-plus of two sizes: their minimum, less ln(1 + e^-|a - b|), plus ln(1 + e^-(a + b)).
 * Each logarithm is the parabola (reach - x)^2 / (4 reach), with which small values multiply, as they should.
 */
// @inline
function boxPlus(left: v128, right: v128, reach: v128, half: v128): v128 {
  const least = i16x8.min_s(left, right);
  const near = i16x8.sub_sat_u(reach, i16x8.abs(i16x8.sub(left, right)));
  const far = i16x8.sub_sat_u(reach, i16x8.add(left, right));
  const loss = i16x8.mul(i16x8.sub(near, far), i16x8.add(near, far));
  return i16x8.sub(least, i16x8.shr_u(i16x8.add(loss, half), 8));
}

// @inline
function gather(addresses: usize): v128 {
  let lanes = v128.load16_splat(load<u32>(addresses));
  lanes = v128.load16_lane(load<u32>(addresses, 4), lanes, 1);
  lanes = v128.load16_lane(load<u32>(addresses, 8), lanes, 2);
  lanes = v128.load16_lane(load<u32>(addresses, 12), lanes, 3);
  lanes = v128.load16_lane(load<u32>(addresses, 16), lanes, 4);
  lanes = v128.load16_lane(load<u32>(addresses, 20), lanes, 5);
  lanes = v128.load16_lane(load<u32>(addresses, 24), lanes, 6);
  return v128.load16_lane(load<u32>(addresses, 28), lanes, 7);
}

// @inline
function scatter(addresses: usize, lanes: v128): void {
  v128.store16_lane(load<u32>(addresses), lanes, 0);
  v128.store16_lane(load<u32>(addresses, 4), lanes, 1);
  v128.store16_lane(load<u32>(addresses, 8), lanes, 2);
  v128.store16_lane(load<u32>(addresses, 12), lanes, 3);
  v128.store16_lane(load<u32>(addresses, 16), lanes, 4);
  v128.store16_lane(load<u32>(addresses, 20), lanes, 5);
  v128.store16_lane(load<u32>(addresses, 24), lanes, 6);
  v128.store16_lane(load<u32>(addresses, 28), lanes, 7);
}

/** Takes a check's last message out of a belief, and keeps what is left. */
// @inline
function withdraw(belief: v128, message: usize, slot: usize, surest: v128): v128 {
  const rest = i16x8.sub_sat_s(belief, v128.load(message));
  v128.store(slot, rest);
  v128.store(slot, i16x8.min_u(i16x8.abs(rest), surest), SIZE);
  return rest;
}

/** Gives the new message its sign, keeps it, and returns the new belief. */
// @inline
function deposit(signs: v128, message: usize, slot: usize): v128 {
  const rest = v128.load(slot);
  const negative = i16x8.shr_s(v128.xor(signs, rest), 15);
  const value = i16x8.sub(v128.xor(v128.load(slot, BEFORE), negative), negative);
  v128.store(message, value);
  return i16x8.add_sat_s(rest, value);
}

/** One pass over all checks. `messages` has a vector for each edge of each group. */
export function iterate(program: usize, end: usize, messages: usize, scratch: usize, spare: usize): void {
  const reach = v128.load16_splat(CONSTANTS);
  const half = v128.load16_splat(CONSTANTS, 2);
  const surest = v128.load16_splat(CONSTANTS, 4);
  while (program < end) {
    const scattered = program + 8 + 4 * load<u32>(program);
    const next = scattered + 32 * load<u32>(program, 4);
    let signs = i16x8.splat(0);
    let slot = scratch;
    let message = messages;
    let edge = program + 8;
    for (; edge < scattered; edge += 4, slot += SLOT, message += 16)
      signs = v128.xor(signs, withdraw(v128.load(load<u32>(edge)), message, slot, surest));
    for (; edge < next; edge += 32, slot += SLOT, message += 16)
      signs = v128.xor(signs, withdraw(gather(edge), message, slot, surest));

    // Each edge needs the sum of all the others: of those before it, and of those after. The result replaces the first.
    const last = slot - SLOT;
    let before = v128.load(scratch, SIZE);
    let after = v128.load(last, SIZE);
    for (let up = scratch + SLOT, down = last - SLOT; up < last; up += SLOT, down -= SLOT) {
      v128.store(up, before, BEFORE);
      v128.store(down, after, AFTER);
      before = boxPlus(before, v128.load(up, SIZE), reach, half);
      after = boxPlus(after, v128.load(down, SIZE), reach, half);
    }
    v128.store(scratch, after, BEFORE);
    v128.store(last, before, BEFORE);
    for (slot = scratch + SLOT; slot < last; slot += SLOT)
      v128.store(slot, boxPlus(v128.load(slot, BEFORE), v128.load(slot, AFTER), reach, half), BEFORE);

    slot = scratch;
    for (edge = program + 8; edge < scattered; edge += 4, slot += SLOT, messages += 16)
      v128.store(load<u32>(edge), deposit(signs, messages, slot));
    for (; edge < next; edge += 32, slot += SLOT, messages += 16)
      scatter(edge, deposit(signs, messages, slot));
    store<i16>(spare, CERTAIN);
    program = next;
  }
}

/** Whether the signs of the beliefs meet every check. */
export function checksHold(program: usize, end: usize): bool {
  while (program < end) {
    const scattered = program + 8 + 4 * load<u32>(program);
    const next = scattered + 32 * load<u32>(program, 4);
    let signs = i16x8.splat(0);
    for (program += 8; program < scattered; program += 4)
      signs = v128.xor(signs, v128.load(load<u32>(program)));
    for (; program < next; program += 32) signs = v128.xor(signs, gather(program));
    if (i16x8.bitmask(signs) != 0) return false;
  }
  return true;
}

// @inline
function quantize(floats: v128, unit: v128, limit: v128): v128 {
  const bounded = f32x4.pmin(limit, f32x4.pmax(f32x4.neg(limit), f32x4.mul(floats, unit)));
  // Adding 1.5 * 2^23 rounds to the nearest integer, and leaves it in the low bits.
  const rounder = f32x4.splat(12582912);
  return i32x4.sub(f32x4.add(bounded, rounder), rounder);
}

/** Turns `count` floats into beliefs. The spare belief follows them, and is repeated to fill a vector. */
export function start(soft: usize, beliefs: usize, count: usize): void {
  const unit = f32x4.splat(UNIT);
  const limit = f32x4.splat(MAX_RECEIVED);
  for (let index: usize = 0; index < count; index += 8) {
    const low = quantize(v128.load(soft + 4 * index), unit, limit);
    const high = quantize(v128.load(soft + 4 * index, 16), unit, limit);
    v128.store(beliefs + 2 * index, i16x8.narrow_i32x4_s(low, high));
  }
  v128.store(beliefs + 2 * count, i16x8.splat(CERTAIN));
}

/** Writes the likelier bit for each belief. Says whether every bit has one. */
export function decide(beliefs: usize, bits: usize, count: usize): bool {
  let decided = true;
  for (let index: usize = 0; index < count; index += 8) {
    const values = v128.load(beliefs + 2 * index);
    const ones = i16x8.shr_u(values, 15);
    v128.store64_lane(bits + index, i8x16.narrow_i16x8_u(ones, ones), 0);
    if (!i16x8.all_true(values)) decided = false;
  }
  return decided;
}
