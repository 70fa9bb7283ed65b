// The hash table of bit histories. A slot is a check byte and the 7 histories of three levels of the tree. Slots are
// half the size of cm's, since the table is small and most contexts are seen once. A bucket has two.
import { CONTEXT_COUNT, CONTEXTS } from "./fields";
import { bucketCount, remember, slotTable } from "./state";

export const SLOT_LEVELS: u32 = 3;
const SLOTS: usize = memory.data(CONTEXT_COUNT * 4, 16);

// @inline
export function slotOf(index: i32): usize {
  return load<u32>(SLOTS + 4 * index);
}

/** Finds each context's slot for the subtree under a node. There is no branch, so the cache misses overlap. */
export function findSlots(node: u32): void {
  const table = slotTable;
  const buckets = u64(bucketCount);
  const step = node * 0x632be5ab;
  for (let offset = 0; offset < 4 * CONTEXT_COUNT; offset += 4) {
    const context = load<u32>(offset, CONTEXTS) + step;
    const key = (context ^ (context >> 15)) * 0x85ebca6b;
    const bucket = table + (u32((u64(key) * buckets) >> 32) << 4);
    const check = key & 255;
    const first = load<u64>(bucket);
    const second = load<u64>(bucket, 8);
    const isFirst = (u32(first) & 255) == check;
    const isSecond = (u32(second) & 255) == check;
    // A new context replaces the slot whose first history has seen least.
    const isWeaker = (u32(second) & 0xff00) < (u32(first) & 0xff00);
    const slot = bucket + (u32(!isFirst & (isSecond | isWeaker)) << 3);
    remember(bucket);
    store<u64>(slot, select<u64>(first, select<u64>(second, check, isSecond), isFirst));
    store<u32>(offset, slot, SLOTS);
  }
}
