// XXH32, of data that comes a slice at a time. `xxHash32` in the bitio package is its plain twin.

const PRIME_1: u32 = 0x9e3779b1;
const PRIME_2: u32 = 0x85ebca77;
const PRIME_3: u32 = 0xc2b2ae3d;
const PRIME_4: u32 = 0x27d4eb2f;
const PRIME_5: u32 = 0x165667b1;
const STRIPE: usize = 16;
const LANES: usize = memory.data(16);

// @inline
function round(lane: u32, word: u32): u32 {
  return rotl<u32>(lane + word * PRIME_2, 13) * PRIME_1;
}

export function start(seed: u32): void {
  store<u32>(LANES, seed + PRIME_1 + PRIME_2);
  store<u32>(LANES, seed + PRIME_2, 4);
  store<u32>(LANES, seed, 8);
  store<u32>(LANES, seed - PRIME_1, 12);
}

/**
 * Takes in a slice, and returns the hash of the `total` bytes that end with it. The first slice has a stripe or more,
 * and all but the last are of whole stripes.
 */
export function absorb(address: usize, end: usize, total: u32): u32 {
  let first = load<u32>(LANES);
  let second = load<u32>(LANES, 4);
  let third = load<u32>(LANES, 8);
  let fourth = load<u32>(LANES, 12);
  for (; address + STRIPE <= end; address += STRIPE) {
    first = round(first, load<u32>(address));
    second = round(second, load<u32>(address, 4));
    third = round(third, load<u32>(address, 8));
    fourth = round(fourth, load<u32>(address, 12));
  }
  store<u32>(LANES, first);
  store<u32>(LANES, second, 4);
  store<u32>(LANES, third, 8);
  store<u32>(LANES, fourth, 12);

  let hash =
    rotl<u32>(first, 1) + rotl<u32>(second, 7) + rotl<u32>(third, 12) + rotl<u32>(fourth, 18) + total;
  for (; address + 4 <= end; address += 4)
    hash = rotl<u32>(hash + load<u32>(address) * PRIME_3, 17) * PRIME_4;
  for (; address < end; address++) hash = rotl<u32>(hash + u32(load<u8>(address)) * PRIME_5, 11) * PRIME_1;
  hash = (hash ^ (hash >>> 15)) * PRIME_2;
  hash = (hash ^ (hash >>> 13)) * PRIME_3;
  return hash ^ (hash >>> 16);
}
