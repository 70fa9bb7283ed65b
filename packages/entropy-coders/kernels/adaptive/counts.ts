// The counts of the adaptive model for 256 symbols, as 16 groups of 16. Sums at both levels are kept
// whole, since adding to 16 of them takes four vector operations and no branch.

const FIRST_COUNT: u32 = 1;

const COUNTS: usize = memory.data(1024, 64);
/** For each group, the sum of the counts in earlier groups. */
const GROUP_STARTS: usize = memory.data(64, 64);
/** For each symbol, the sum of the counts before it in its group. */
const STARTS: usize = memory.data(1024, 64);
/** Sixteen zeros, then sixteen increments: a window on it adds to the sums after any one place. */
const RAMP: usize = memory.data(128, 64);

export let total: u32 = 0;
let increment: u32 = 0;
let limit: u32 = 0;

export function startModel(step: u32, most: u32): void {
  increment = step;
  limit = most;
  for (let place = 0; place < 16; place++) store<u32>(place << 2, step, RAMP + 64);
  for (let symbol = 0; symbol < 256; symbol++) store<u32>(symbol << 2, FIRST_COUNT, COUNTS);
  // Halving rounds up, so this leaves the counts as they are, and makes their sums.
  halve();
}

function halve(): void {
  let sum: u32 = 0;
  for (let group = 0; group < 1024; group += 64) {
    store<u32>(group >> 4, sum, GROUP_STARTS);
    let within: u32 = 0;
    for (let slot = group; slot < group + 64; slot += 4) {
      const count = (load<u32>(slot, COUNTS) + 1) >> 1;
      store<u32>(slot, count, COUNTS);
      store<u32>(slot, within, STARTS);
      within += count;
    }
    sum += within;
  }
  total = sum;
}

// @inline
export function sizeOf(symbol: u32): u32 {
  return load<u32>(symbol << 2, COUNTS);
}

// @inline
export function startOf(symbol: u32): u32 {
  return load<u32>((symbol >> 4) << 2, GROUP_STARTS) + load<u32>(symbol << 2, STARTS);
}

// @inline
function addAfter(sums: usize, place: u32): void {
  const window = RAMP + 60 - (place << 2);
  v128.store(sums, i32x4.add(v128.load(sums), v128.load(window)));
  v128.store(sums, i32x4.add(v128.load(sums, 16), v128.load(window, 16)), 16);
  v128.store(sums, i32x4.add(v128.load(sums, 32), v128.load(window, 32)), 32);
  v128.store(sums, i32x4.add(v128.load(sums, 48), v128.load(window, 48)), 48);
}

// @inline
export function learn(symbol: u32): void {
  store<u32>(symbol << 2, sizeOf(symbol) + increment, COUNTS);
  addAfter(GROUP_STARTS, symbol >> 4);
  addAfter(STARTS + ((symbol >> 4) << 6), symbol & 15);
  total += increment;
  if (total > limit) halve();
}

/** The last of 16 rising sums that is at most `target`. */
// @inline
function search(sums: usize, target: u32): u32 {
  const wanted = i32x4.splat(target);
  const lower = i16x8.narrow_i32x4_s(
    i32x4.gt_s(v128.load(sums), wanted),
    i32x4.gt_s(v128.load(sums, 16), wanted),
  );
  const upper = i16x8.narrow_i32x4_s(
    i32x4.gt_s(v128.load(sums, 32), wanted),
    i32x4.gt_s(v128.load(sums, 48), wanted),
  );
  return 15 - popcnt(i8x16.bitmask(i8x16.narrow_i16x8_s(lower, upper)));
}

/** The symbol whose interval holds `target`. */
// @inline
export function find(target: u32): u32 {
  const group = search(GROUP_STARTS, target);
  return (group << 4) + search(STARTS + (group << 6), target - load<u32>(group << 2, GROUP_STARTS));
}
