// What a set of contexts hands to the byte model before each byte, and the contexts that all sets share.
import { hash } from "./slots";

/** Keeps apart contexts of different numbers that have the same parts. */
const INDEX_FACTOR: u32 = 0x3c6ef372;

/** A set for bytes gives all the hashes but the last, which the byte model takes from the match model. */
export const CONTEXT_COUNT: i32 = 12;
export const CONTEXTS: usize = memory.data(CONTEXT_COUNT * 4, 16);
/** Five contexts below 256, which need no hashing. The byte model adds a sixth. The first two also select weights. */
export const HINT_COUNT: i32 = 6;
export const HINTS: usize = memory.data(8, 8);
/** The bytes that followed each byte, and each pair of bytes, the last times that it was seen. */
const AFTER_BYTE: usize = memory.data(256 * 4, 16);
const AFTER_PAIR: usize = memory.data(65536 * 2, 16);

export function resetFollowers(): void {
  memory.fill(AFTER_BYTE, 0, 256 * 4);
  memory.fill(AFTER_PAIR, 0, 65536 * 2);
}

// @inline
export function setContext(index: i32, left: u32, right: u32): void {
  store<u32>(CONTEXTS + (index << 2), hash(left + u32(index) * INDEX_FACTOR, right));
}

// @inline
export function setHint(index: i32, hint: u32): void {
  store<u8>(HINTS + index, hint);
}

// @inline
export function hintAt(index: i32): u32 {
  return load<u8>(HINTS + index);
}

/** The byte that is `distance` before `here`. */
// @inline
export function back(here: usize, distance: i32): u32 {
  return load<u8>(here - distance);
}

// @inline
export function recordFollower(here: usize): void {
  const byte = back(here, 1);
  const single = AFTER_BYTE + (back(here, 2) << 2);
  const pair = AFTER_PAIR + (u32(load<u16>(here - 3)) << 1);
  store<u32>(single, (load<u32>(single) << 8) | byte);
  store<u16>(pair, (u32(load<u16>(pair)) << 8) | byte);
}

// @inline
export function followersOfByte(here: usize): u32 {
  return load<u32>(AFTER_BYTE + (back(here, 1) << 2));
}

// @inline
export function followersOfPair(here: usize): u32 {
  return load<u16>(AFTER_PAIR + (u32(load<u16>(here - 2)) << 1));
}
