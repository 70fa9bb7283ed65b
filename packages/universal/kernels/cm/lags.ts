// Compares a window of data with what lies a given distance before it. The encoder finds the length of
// records and rows from these sums. The window is a multiple of 16 bytes, and at most 2,048.

// @inline
function total(sums: v128): i32 {
  const wide = i32x4.extadd_pairwise_i16x8_u(sums);
  return (
    i32x4.extract_lane(wide, 0) +
    i32x4.extract_lane(wide, 1) +
    i32x4.extract_lane(wide, 2) +
    i32x4.extract_lane(wide, 3)
  );
}

/** How many bytes differ from the one before them, yet equal the one at `lag`. Runs count for no lag. */
export function countEchoes(window: usize, size: usize, lag: usize): i32 {
  let counts = i8x16.splat(0);
  for (let here = window; here < window + size; here += 16) {
    const bytes = v128.load(here);
    const echoes = v128.andnot(i8x16.eq(bytes, v128.load(here - lag)), i8x16.eq(bytes, v128.load(here - 1)));
    counts = i8x16.sub(counts, echoes);
  }
  return total(i16x8.extadd_pairwise_i8x16_u(counts));
}

/** The sum of the absolute differences between each byte and the one at `lag`. */
export function sumDifferences(window: usize, size: usize, lag: usize): i32 {
  let sums = i16x8.splat(0);
  for (let here = window; here < window + size; here += 16) {
    const bytes = v128.load(here);
    const earlier = v128.load(here - lag);
    const differences = v128.or(i8x16.sub_sat_u(bytes, earlier), i8x16.sub_sat_u(earlier, bytes));
    sums = i16x8.add(sums, i16x8.extadd_pairwise_i8x16_u(differences));
  }
  return total(sums);
}
