// A fixed tree turns a byte into binary decisions. What is common in text and records takes five or six, and bytes
// of a kind share their first ones. The shape is also the prior: before anything is learned, each decision is even.

/** For each node, its two children: a node, or `LEAF` plus a byte. Node 1 is the root. */
const CHILDREN: usize = memory.data(256 * 4, 4);
/** For each byte, its decisions from the top bit down. */
const PATHS: usize = memory.data(256 * 4, 4);
export const ROOT: u32 = 1;
export const LEAF: u32 = 256;
// In UTF-8, where the bytes that continue a character start, and those that begin one.
const FIRST_FOLLOWER: u32 = 0x80;
const FIRST_LEAD: u32 = 0xc0;
const CYRILLIC_LEAD: u32 = 0xd0;

const MEMBERS: usize = memory.data(256);
const IS_PLACED: usize = memory.data(256);
let nodeCount: u32 = 0;
/** The leftmost place that is free, as a fraction of 2^32. */
let nextPath: u32 = 0;

// @inline
export function childOf(node: u32, bit: i32): u32 {
  return load<u16>((node << 2) + (bit << 1), CHILDREN);
}

// @inline
export function pathOf(byte: u32): u32 {
  return load<u32>(byte << 2, PATHS);
}

function addLeaf(byte: u32, depth: u32): void {
  store<u32>(byte << 2, nextPath, PATHS);
  store<u8>(byte, 1, IS_PLACED);
  let node = ROOT;
  for (let level: u32 = 1; level <= depth; level++) {
    const link = CHILDREN + (node << 2) + (((nextPath >> (32 - level)) & 1) << 1);
    if (load<u16>(link) == 0) store<u16>(link, level == depth ? LEAF + byte : ROOT + ++nodeCount);
    node = load<u16>(link);
  }
  nextPath += 1 << (32 - depth);
}

/** Hangs members from a node at a depth, halving them until each is alone. */
function addEvenly(first: u32, count: u32, depth: u32): void {
  if (count == 1) addLeaf(load<u8>(first, MEMBERS), depth);
  else {
    addEvenly(first, count >> 1, depth + 1);
    addEvenly(first + (count >> 1), count - (count >> 1), depth + 1);
  }
}

function addGroup(depth: u32, members: string): void {
  for (let index = 0; index < members.length; index++) store<u8>(index, members.charCodeAt(index), MEMBERS);
  addEvenly(0, members.length, depth);
}

/** The group of those bytes from `first` to `last` that are in no earlier one. */
function addRest(depth: u32, first: u32, last: u32): void {
  let count: u32 = 0;
  for (let byte = first; byte <= last; byte++) {
    if (load<u8>(byte, IS_PLACED) == 0) store<u8>(count++, byte, MEMBERS);
  }
  addEvenly(0, count, depth);
}

export function buildTree(): void {
  addGroup(2, "0123456789");
  addGroup(4, "ea");
  addGroup(5, "oi");
  addGroup(5, "uy");
  addGroup(4, "tnsr");
  addGroup(5, "lhdc");
  addGroup(6, "mpfg");
  addGroup(7, "bw");
  addGroup(7, "vkxjqz");
  addGroup(4, " ");
  addGroup(4, '",');
  addGroup(4, ":.-/");
  addGroup(6, "\n");
  addGroup(6, "_=");
  addGroup(6, "}{[]");
  addGroup(7, "'()!?&%@");
  addGroup(7, "\t\r#$*+;<>\\^`|~");
  addGroup(3, "AEIOUYSTCMRNLDPBFGHWKVJXQZ");
  // UTF-8: the bytes that continue a character, those that begin a Cyrillic one, and the other beginnings.
  addRest(4, FIRST_FOLLOWER, FIRST_LEAD - 1);
  addRest(5, CYRILLIC_LEAD, CYRILLIC_LEAD + 1);
  addRest(6, FIRST_LEAD, 255);
  addRest(7, 0, 0);
  addRest(7, 1, FIRST_FOLLOWER - 1);
}
