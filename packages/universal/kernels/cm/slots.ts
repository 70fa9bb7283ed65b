// The hash table of bit histories. A line of 64 bytes has four check bytes, then four slots. A slot has the
// 15 histories of four levels of the byte tree, so one cache miss serves four decisions.
import {
  CHECK_FACTOR,
  KEY_FACTOR,
  KEY_FOLD,
  LEFT_FACTOR,
  LEFT_TURN,
  NODE_FACTOR,
  SUM_FACTOR,
} from "./factors";

export const SLOT_SIZE: u32 = 15;
const WAYS: u32 = 4;
const LINE_BITS: u32 = 6;
const PAGE_BITS: u32 = 12;
const SINK: usize = memory.data(4, 4);
let table: usize = 0;
let pageCount: u64 = 0;

// @inline
export function hash(left: u32, right: u32): u32 {
  return (rotl<u32>(left * LEFT_FACTOR, LEFT_TURN) + right + 1) * SUM_FACTOR;
}

/** The table starts on a page of 4,096 bytes and is a whole number of them. */
export function resetSlots(address: usize, size: usize): void {
  table = address;
  pageCount = size >> PAGE_BITS;
  memory.fill(address, 0, size);
}

// @inline
function findSlot(line: usize, check: u32): usize {
  // The lowest zero byte of the difference sets the lowest flag.
  const difference = load<u32>(line) ^ (check * 0x01010101);
  const flags = (difference - 0x01010101) & ~difference & 0x80808080;
  if (flags != 0) return line + WAYS + (ctz(flags) >> 3) * SLOT_SIZE;

  // Replace the slot whose first history has seen least.
  const way =
    min(
      min(u32(load<u8>(line, WAYS)) << 2, (u32(load<u8>(line, WAYS + SLOT_SIZE)) << 2) | 1),
      min(
        (u32(load<u8>(line, WAYS + 2 * SLOT_SIZE)) << 2) | 2,
        (u32(load<u8>(line, WAYS + 3 * SLOT_SIZE)) << 2) | 3,
      ),
    ) & 3;
  const slot = line + WAYS + way * SLOT_SIZE;
  store<u8>(line + way, check);
  store<u64>(slot, 0);
  store<u64>(slot, 0, 7);
  return slot;
}

/**
 * For the contexts from `first` up to `last`, notes the line for the subtree under `node`. WebAssembly has no
 * prefetch, so it reads each line: misses overlap when nothing waits for them. All the subtrees of a
 * context share a page, which saves translating its address again.
 */
// @inline
export function fetchLines(contexts: usize, slots: usize, first: i32, last: i32, node: u32): void {
  const base = table;
  const pages = pageCount;
  const step = node * NODE_FACTOR;
  let touched: u32 = 0;
  for (let index = first << 2; index < last << 2; index += 4) {
    const context = load<u32>(contexts + index);
    const key = (context ^ (context >> KEY_FOLD)) * KEY_FACTOR;
    const line =
      base +
      (usize((u64(key) * pages) >> 32) << PAGE_BITS) +
      (((context + step) >> (32 - PAGE_BITS + LINE_BITS)) << LINE_BITS);
    touched += load<u32>(line);
    store<u32>(slots + index, line);
  }
  store<u32>(SINK, touched);
}

/** Turns the lines that were fetched into the addresses of slots. */
// @inline
export function findSlots(contexts: usize, slots: usize, count: i32, node: u32): void {
  for (let index = 0; index < count << 2; index += 4) {
    const check = ((load<u32>(contexts + index) + node) * CHECK_FACTOR) >> 24;
    store<u32>(slots + index, findSlot(load<u32>(slots + index), check));
  }
}
