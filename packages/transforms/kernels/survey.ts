// Looks through data, 16 positions at a time, for the places where a part of a program may be. It only guides the
// encoders of `addresses` and `records`, and is no part of their formats.

// What to look for, as in src/survey.ts.
const SIGNS: i32 = 0;
const UNWIND_ENTRIES: i32 = 1;

// The kinds of code, as in src/addresses/regions.ts. That of 32-bit x86 is 0.
const X86_64: i32 = 1;
const ARM64: i32 = 2;
const KIND_BITS: i32 = 2;
/** Of an unwind table. */
const SHORTEST_ENTRY: u32 = 20;

/** Where the bits of `mask` in the bytes at `address` are those of `value`. */
// @inline
function masked(address: usize, mask: u8, value: u8): v128 {
  return i8x16.eq(v128.and(v128.load(address), i8x16.splat(mask)), i8x16.splat(value));
}

// @inline
function is(address: usize, value: u8): v128 {
  return i8x16.eq(v128.load(address), i8x16.splat(value));
}

/** Arithmetic, TEST, MOV and LEA: 0x83, 0x85, 0x89, 0x8b and 0x8d. */
// @inline
function isCommonOpcode(address: usize): v128 {
  const common = i8x16(0, 0, 0, -1, 0, -1, 0, 0, 0, -1, 0, -1, 0, -1, 0, 0);
  return i8x16.swizzle(common, v128.xor(v128.load(address), i8x16.splat(u8(0x80))));
}

/** A common opcode after REX.W. */
// @inline
function signsOf64(address: usize): i32 {
  return i8x16.bitmask(v128.and(isCommonOpcode(address), masked(address - 1, 0xfa, 0x48)));
}

/** A common opcode whose operand is on the stack, or a CALL to a place within 16 MiB. */
// @inline
function signsOfX86(address: usize): i32 {
  const onStack = v128.or(masked(address + 1, 0xc6, 0x44), is(address + 1, 0xc4));
  const isNear = v128.or(is(address + 4, 0), is(address + 4, 0xff));
  const isVaried = i8x16.ne(v128.load(address, 1), v128.load(address, 2));
  const isCall = v128.and(is(address, 0xe8), v128.and(isNear, isVaried));
  return i8x16.bitmask(v128.or(v128.and(isCommonOpcode(address), onStack), isCall));
}

/** The last byte of a BL, forwards or backwards, of a MOV or of an LDR. */
// @inline
function signsOfArm64(address: usize): i32 {
  const forwards = v128.and(is(address, 0x94), masked(address - 1, 0xf8, 0));
  const backwards = v128.and(is(address, 0x97), masked(address - 1, 0xf8, 0xf8));
  const move = v128.and(is(address, 0xaa), is(address - 2, 3));
  const fetch = v128.and(is(address, 0xf9), masked(address - 1, 0xfe, 0x40));
  return i8x16.bitmask(v128.or(v128.or(forwards, backwards), v128.or(move, fetch)));
}

/** A length under 256 that is a multiple of 4. */
// @inline
function unwindEntries(address: usize): i32 {
  const isShort = v128.and(is(address + 1, 0), v128.and(is(address + 2, 0), is(address + 3, 0)));
  return i8x16.bitmask(v128.andnot(v128.and(isShort, masked(address, 3, 0)), is(address, 0)));
}

/** Whether the next entry's distance to the common entry is longer by this one's size, and this one is linked. */
// @inline
function hasSibling(entry: usize): bool {
  const size = u32(load<u8>(entry)) + 4;
  // In an object file the distances to the functions are still 0.
  return (
    size >= SHORTEST_ENTRY &&
    load<u32>(entry + size, 4) - load<u32>(entry, 4) == size &&
    load<u32>(entry, 8) != 0
  );
}

/** After a length, DWARF's version 4 or 5, and an address size of 8 where that version has it. */
// @inline
function debuggingUnits(address: usize): i32 {
  const fourth = v128.and(is(address + 4, 4), is(address + 10, 8));
  return i8x16.bitmask(v128.or(fourth, v128.and(is(address + 4, 5), is(address + 7, 8))));
}

/**
 * Lists the places among `length` positions, each above `KIND_BITS` for its kind of code, and returns their number.
 * Signs are the instructions that compilers use most, and that other data seldom imitates.
 */
export function findPlaces(text: usize, length: i32, list: usize, wanted: i32): i32 {
  let end = list;
  for (let start = 0; start < length; start += 16) {
    const address = text + usize(start);
    let wide = 0;
    let arm = 0;
    let found = 0;
    if (wanted == SIGNS) {
      wide = signsOf64(address);
      arm = signsOfArm64(address);
      found = wide | arm | signsOfX86(address);
    } else found = wanted == UNWIND_ENTRIES ? unwindEntries(address) : debuggingUnits(address);
    for (; found != 0; found &= found - 1) {
      const lane = ctz(found);
      const kind = X86_64 * ((wide >> lane) & 1) + ARM64 * ((arm >> lane) & 1);
      store<i32>(end, ((start + lane) << KIND_BITS) | kind);
      const isLikely = wanted != UNWIND_ENTRIES || hasSibling(address + usize(lane));
      end += 4 * usize(start + lane < length && isLikely);
    }
  }
  return i32((end - list) >> 2);
}

/** How many of `size` bytes, a multiple of 16, equal those `distance` before them. */
export function countAlike(text: usize, size: usize, distance: usize): i32 {
  let count = 0;
  for (let address = text; address < text + size; address += 16)
    count += popcnt(i8x16.bitmask(i8x16.eq(v128.load(address), v128.load(address - distance))));
  return count;
}
