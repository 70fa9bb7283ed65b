// Picks about one position in 64 by the bytes that follow it, so that two copies of some data have their anchors in
// the same places, and hashes the 32 bytes at each.

/** A position's key is a sum of some of the next 16 bytes. It is an anchor if the key is one of four. */
const FIRST_KEY: i8 = 77;
const KEYS: i8 = 4;
/** An anchor is at least this far from the last, which bounds their number. */
const SPACING: usize = 16;
const MULTIPLIER: u64 = (u64(0x9e3779b9) << 32) | u64(0x7f4a7c15);

/** Five times `key`, plus `bytes`, in each lane. */
// @inline
function fold(key: v128, bytes: v128): v128 {
  const twice = i8x16.add(key, key);
  return i8x16.add(i8x16.add(twice, twice), i8x16.add(key, bytes));
}

/** A bit for each of 16 positions. */
// @inline
function anchorsAt(address: usize): u64 {
  let key = fold(v128.load(address), v128.load(address, 1));
  key = fold(fold(key, v128.load(address, 3)), v128.load(address, 4));
  key = fold(fold(key, v128.load(address, 7)), v128.load(address, 10));
  key = fold(key, v128.load(address, 15));
  return u64(i8x16.bitmask(i8x16.lt_u(i8x16.sub(key, i8x16.splat(FIRST_KEY)), i8x16.splat(KEYS))));
}

// @inline
function hashAt(address: usize): u32 {
  let hash = load<u64>(address) * MULTIPLIER;
  hash = (rotl<u64>(hash, 31) ^ load<u64>(address, 8)) * MULTIPLIER;
  hash = (rotl<u64>(hash, 31) ^ load<u64>(address, 16)) * MULTIPLIER;
  hash = (rotl<u64>(hash, 31) ^ load<u64>(address, 24)) * MULTIPLIER;
  return u32(hash >> 32);
}

/**
 * Lists the position and the hash of each anchor among the first `length` positions of `text`, and returns their
 * number. The 31 bytes after those count, and 64 more are read.
 */
export function findAnchors(text: usize, length: usize, list: usize): i32 {
  let end = list;
  let allowed: usize = 0;
  for (let start: usize = 0; start < length; start += 64) {
    const address = text + start;
    let found = anchorsAt(address) | (anchorsAt(address + 16) << 16);
    found |= (anchorsAt(address + 32) << 32) | (anchorsAt(address + 48) << 48);
    for (; found != 0; found &= found - 1) {
      const position = start + usize(ctz<u64>(found));
      if (position < allowed || position >= length) continue;
      store<u32>(end, position);
      store<u32>(end, hashAt(text + position), 4);
      end += 8;
      allowed = position + SPACING;
    }
  }
  return i32((end - list) >> 3);
}
