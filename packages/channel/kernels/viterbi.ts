// Viterbi's algorithm on 16-bit metrics, eight butterflies at a time. Butterfly j leads from states j and
// j + half to states 2j and 2j + 1. A metric is a correlation, so the larger one survives.
//
// Each group of eight butterflies has four rows of `outputs` vectors in `signs`, 1 for a 0 bit and -1 for a 1:
// for j to 2j, j to 2j + 1, j + half to 2j, and j + half to 2j + 1. At each step it writes four bytes of
// decisions: for the even states, whether the upper path won and whether it was a tie; then the same for the odd.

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
function select(lower: v128, upper: v128, decisions: usize): v128 {
  store<u16>(
    decisions,
    i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.gt_s(upper, lower), i16x8.eq(upper, lower))),
  );
  return i16x8.max_s(lower, upper);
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
    for (let offset: usize = 0, rows = signs; offset < half; offset += 16, rows += 4 * row, decisions += 4) {
      const lower = i16x8.sub(v128.load(current + offset), base);
      const upper = i16x8.sub(v128.load(current + offset + half), base);
      const branch = correlate(rows, soft, outputs);
      let even: v128;
      let odd: v128;
      if (symmetric) {
        even = select(i16x8.add(lower, branch), i16x8.sub(upper, branch), decisions);
        odd = select(i16x8.sub(lower, branch), i16x8.add(upper, branch), decisions + 2);
      } else {
        even = select(
          i16x8.add(lower, branch),
          i16x8.add(upper, correlate(rows + 2 * row, soft, outputs)),
          decisions,
        );
        odd = select(
          i16x8.add(lower, correlate(rows + row, soft, outputs)),
          i16x8.add(upper, correlate(rows + 3 * row, soft, outputs)),
          decisions + 2,
        );
      }
      v128.store(next + 2 * offset, i16x8.shuffle(even, odd, 0, 8, 1, 9, 2, 10, 3, 11));
      v128.store(next + 2 * offset, i16x8.shuffle(even, odd, 4, 12, 5, 13, 6, 14, 7, 15), 16);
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
    const place = 4 * (step * groups + (state >> 4)) + 2 * (state & 1);
    const flags = (load<u16>(decisions + place) as i32) >> ((state >> 1) & 7);
    store<u8>(bits + step, state & 1);
    if (step < kept) ties += (flags >> 8) & 1;
    state = (state >> 1) | ((8 * groups) & -(flags & 1));
  }
  return ties;
}

// @inline
function quantizeFour(address: usize, unit: v128, gain: v128, limit: v128): v128 {
  const scaled = f32x4.mul(f32x4.div(v128.load(address), unit), gain);
  const bounded = f32x4.pmin(limit, f32x4.pmax(f32x4.neg(limit), scaled));
  // Adding 1.5 * 2^23 rounds to the nearest integer, and leaves it in the low bits.
  return f32x4.add(bounded, f32x4.splat(12582912));
}

/** Turns `count` floats into 16-bit integers in place: `unit` becomes `gain`, and none is larger than `limit`. */
export function quantize(values: usize, count: usize, unit: f32, gain: f32, limit: f32): void {
  const units = f32x4.splat(unit);
  const gains = f32x4.splat(gain);
  const limits = f32x4.splat(limit);
  for (let index: usize = 0; index < count; index += 8) {
    const first = quantizeFour(values + index * 4, units, gains, limits);
    const second = quantizeFour(values + index * 4 + 16, units, gains, limits);
    v128.store(values + index * 2, i16x8.shuffle(first, second, 0, 2, 4, 6, 8, 10, 12, 14));
  }
}
