// The top 16 letters of the stack live in a vector, where one shuffle lifts any of them without a branch.

/** For each depth below 16, the shuffle that lifts the letter there to the top. */
const LIFTS: usize = memory.data(256, 16);

function prepare(): v128 {
  for (let depth = 0; depth < 16; depth++) {
    for (let lane = 0; lane < 16; lane++) {
      store<u8>(LIFTS + usize(16 * depth + lane), lane == 0 ? depth : lane <= depth ? lane - 1 : lane);
    }
  }
  return v128.load(LIFTS);
}

/** The lanes of `lower` moved down one place, under the last lane of `upper`. */
// @inline
function pushDown(upper: v128, lower: v128): v128 {
  return i8x16.shuffle(upper, lower, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30);
}

/** Moves the lanes of `lower` above `lane` down one place, and so overwrites that lane. */
// @inline
function closeGap(upper: v128, lower: v128, lane: i32, lanes: v128): v128 {
  return v128.bitselect(lower, pushDown(upper, lower), i8x16.gt_s(lanes, i8x16.splat(i8(lane))));
}

/** Replaces letters by depths, in place. `stack` holds all 256 letters, the top one first. */
export function rank(data: usize, length: usize, stack: usize): void {
  const lanes = prepare();
  let top = v128.load(stack);
  for (const end = data + length; data < end; data++) {
    const letter = v128.load8_splat(data);
    let found = i8x16.bitmask(i8x16.eq(top, letter));
    if (found) {
      const depth = ctz(found);
      store<u8>(data, depth);
      top = i8x16.swizzle(top, v128.load(LIFTS + usize(depth << 4)));
      continue;
    }
    let upper = top;
    top = pushDown(letter, top);
    for (let row = stack + 16; ; row += 16) {
      const lower = v128.load(row);
      found = i8x16.bitmask(i8x16.eq(lower, letter));
      if (found) {
        v128.store(row, closeGap(upper, lower, ctz(found), lanes));
        store<u8>(data, i32(row - stack) + ctz(found));
        break;
      }
      v128.store(row, pushDown(upper, lower));
      upper = lower;
    }
  }
  v128.store(stack, top);
}

/** Replaces depths by letters, in place. */
export function unrank(data: usize, length: usize, stack: usize): void {
  const lanes = prepare();
  let top = v128.load(stack);
  for (const end = data + length; data < end; data++) {
    const depth = usize(load<u8>(data));
    if (depth < 16) {
      top = i8x16.swizzle(top, v128.load(LIFTS + (depth << 4)));
    } else {
      let upper = top;
      top = pushDown(v128.load8_splat(stack + depth), top);
      const last = stack + (depth & 240);
      for (let row = stack + 16; row < last; row += 16) {
        const lower = v128.load(row);
        v128.store(row, pushDown(upper, lower));
        upper = lower;
      }
      v128.store(last, closeGap(upper, v128.load(last), i32(depth & 15), lanes));
    }
    store<u8>(data, i8x16.extract_lane_u(top, 0));
  }
  v128.store(stack, top);
}
