// An adaptive probability in 32 bits: 22 for the chance of a 1, and 10 for how often it was updated.
// It moves by 1 / (count + 1.5), so it is a running mean until the count reaches its limit.

export const MAX_COUNT: i32 = 1023;
/** A step that would go all the way to the bit. */
const WHOLE_STEP: i32 = 65536;
/** An update reads only so many bits of the probability. */
const COARSE_BITS: u32 = 15;
const COARSE_ONE: i32 = 1 << COARSE_BITS;
const STEPS: usize = memory.data((MAX_COUNT + 1) * 2, 2);

export function buildSteps(): void {
  for (let count = 0; count <= MAX_COUNT; count++) {
    store<u16>(usize(count << 1), (2 * WHOLE_STEP) / (2 * count + 3), STEPS);
  }
}

/** A counter that starts at a probability out of 65,536, as if it had seen `count` bits. */
// @inline
export function counterOf(probability: i32, count: i32): u32 {
  return (u32(probability) << 16) | count;
}

// @inline
export function probabilityAt(address: usize): i32 {
  return load<u16>(address, 2);
}

// @inline
export function countAt(address: usize): i32 {
  return load<u32>(address) & MAX_COUNT;
}

// @inline
export function updateCounter(address: usize, bit: i32, limit: i32): void {
  const counter = load<u32>(address);
  const count = counter & MAX_COUNT;
  // The target is one short of certainty on each side, so rounding down never leaves the range.
  const error = 1 + bit * (COARSE_ONE - 2) - i32(counter >> (32 - COARSE_BITS));
  const step = (error * i32(load<u16>(usize(count << 1), STEPS))) << 1;
  store<u32>(address, counter + (step & ~MAX_COUNT) + u32(i32(count) < limit));
}

export function fillCounters(address: usize, length: i32, counter: u32): void {
  const four = i32x4.splat(counter);
  for (let index = 0; index < length; index += 4) v128.store(address + (index << 2), four);
}
