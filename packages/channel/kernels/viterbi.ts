// Viterbi's algorithm on 16-bit metrics, eight butterflies at a time. Butterfly j leads from states j and
// j + half to states 2j and 2j + 1. A metric is a correlation, so the larger one survives.
//
// Each group of eight butterflies has four rows of `outputs` vectors in `signs`, 1 for a 0 bit and -1 for a 1:
// for j to 2j, j to 2j + 1, j + half to 2j, and j + half to 2j + 1. At each step it writes 16 signed bytes of
// decisions, for its even states and then its odd ones: by how much the path from j beat the one from j + half.

// @inline
function correlate(signs: usize, soft: usize, outputs: usize): v128 {
  let sum = v128.add<i16>(
    i16x8.mul(v128.load(signs), v128.load16_splat(soft)),
    i16x8.mul(v128.load(signs, 16), v128.load16_splat(soft, 2)),
  );
  for (let output: usize = 2; output < outputs; output++) {
    sum = i16x8.add(sum, i16x8.mul(v128.load(signs + 16 * output), v128.load16_splat(soft + 2 * output)));
  }
  return sum;
}

// @inline
function select(
  lowerEven: v128,
  upperEven: v128,
  lowerOdd: v128,
  upperOdd: v128,
  metrics: usize,
  decisions: usize,
): void {
  v128.store(decisions, i8x16.narrow_i16x8_s(i16x8.sub(lowerEven, upperEven), i16x8.sub(lowerOdd, upperOdd)));
  const even = i16x8.max_s(lowerEven, upperEven);
  const odd = i16x8.max_s(lowerOdd, upperOdd);
  v128.store(metrics, i16x8.shuffle(even, odd, 0, 8, 1, 9, 2, 10, 3, 11));
  v128.store(metrics, i16x8.shuffle(even, odd, 4, 12, 5, 13, 6, 14, 7, 15), 16);
}

/**
 * Takes `steps` steps, each with `outputs` soft values. `metrics` has room for two sets of metrics, and the
 * current one is the first both before and after.
 *
 * @param symmetric whether every generator has its first and last taps, so that one correlation serves all four branches
 */
export function advance(
  metrics: usize,
  signs: usize,
  soft: usize,
  decisions: usize,
  steps: i32,
  groups: usize,
  outputs: usize,
  symmetric: bool,
): void {
  const half = groups * 16;
  const row = outputs * 16;
  let current = metrics;
  let next = metrics + 2 * half;
  for (; steps > 0; steps--, soft += 2 * outputs) {
    // Only differences matter, so state 0's metric is taken from all to keep them in range.
    const base = v128.load16_splat(current);
    const end = current + half;
    let source = current;
    let target = next;
    let rows = signs;
    if (symmetric && outputs == 2) {
      const first = v128.load16_splat(soft);
      const second = v128.load16_splat(soft, 2);
      for (; source < end; source += 16, target += 32, rows += 128, decisions += 16) {
        const branch = i16x8.add(i16x8.mul(v128.load(rows), first), i16x8.mul(v128.load(rows, 16), second));
        const same = i16x8.sub(branch, base);
        const opposite = i16x8.add(branch, base);
        const lower = v128.load(source);
        const upper = v128.load(source + half);
        select(
          i16x8.add(lower, same),
          i16x8.sub(upper, opposite),
          i16x8.sub(lower, opposite),
          i16x8.add(upper, same),
          target,
          decisions,
        );
      }
    }
    for (; source < end; source += 16, target += 32, rows += row * 4, decisions += 16) {
      const lower = i16x8.sub(v128.load(source), base);
      const upper = i16x8.sub(v128.load(source + half), base);
      const branch = correlate(rows, soft, outputs);
      if (symmetric) {
        select(
          i16x8.add(lower, branch),
          i16x8.sub(upper, branch),
          i16x8.sub(lower, branch),
          i16x8.add(upper, branch),
          target,
          decisions,
        );
      } else {
        select(
          i16x8.add(lower, branch),
          i16x8.add(upper, correlate(rows + row * 2, soft, outputs)),
          i16x8.add(lower, correlate(rows + row, soft, outputs)),
          i16x8.add(upper, correlate(rows + row * 3, soft, outputs)),
          target,
          decisions,
        );
      }
    }
    const previous = current;
    current = next;
    next = previous;
  }
  if (current != metrics) memory.copy(metrics, current, 2 * half);
}

/** Follows the survivor that ends in `state`, and writes each step's bit. Returns its ties in the first `kept` steps. */
export function traceBack(
  decisions: usize,
  steps: i32,
  kept: i32,
  groups: i32,
  state: i32,
  bits: usize,
): i32 {
  let ties = 0;
  for (let step = steps - 1; step >= 0; step--) {
    const lead = load<i8>(
      decisions + 16 * groups * step + ((state & ~15) | ((state & 1) << 3) | ((state >> 1) & 7)),
    ) as i32;
    store<u8>(bits + step, state & 1);
    if (lead == 0 && step < kept) ties++;
    state = (state >> 1) | ((8 * groups) & (lead >> 31));
  }
  return ties;
}

// @inline
function quantizeFour(floats: v128, unit: v128, gain: v128, limit: v128): v128 {
  const scaled = f32x4.mul(f32x4.div(floats, unit), gain);
  const bounded = f32x4.pmin(limit, f32x4.pmax(f32x4.neg(limit), scaled));
  // Adding 1.5 * 2^23 rounds to the nearest integer, and leaves it in the low bits.
  return f32x4.add(bounded, f32x4.splat(12582912));
}

/** Turns `count` floats into 16-bit integers in place: `unit` becomes `gain`, and none is larger than `limit`. Says whether all were numbers. */
export function quantize(values: usize, count: usize, unit: f32, gain: f32, limit: f32): bool {
  let numbers = i32x4.splat(-1);
  // The last vector reaches past the end.
  v128.store(values + count * 4, f32x4.splat(0));
  v128.store(values + count * 4, f32x4.splat(0), 16);
  const units = f32x4.splat(unit);
  const gains = f32x4.splat(gain);
  const limits = f32x4.splat(limit);
  for (let index: usize = 0; index < count; index += 8) {
    const low = v128.load(values + index * 4);
    const high = v128.load(values + index * 4, 16);
    numbers = v128.and(numbers, v128.and(f32x4.eq(low, low), f32x4.eq(high, high)));
    const first = quantizeFour(low, units, gains, limits);
    const second = quantizeFour(high, units, gains, limits);
    v128.store(values + index * 2, i16x8.shuffle(first, second, 0, 2, 4, 6, 8, 10, 12, 14));
  }
  return i32x4.all_true(numbers);
}
