// What each context has seen, three levels of the tree at a time. A slot is a check byte and 7 bit histories: half the
// size of cm's, since the table is small and most contexts are seen once. A bucket has two. The column has counters
// in place of histories, which measure the steady odds of digits and identifiers more exactly.
import { counterOf } from "../../../universal/kernels/cm/counter";
import { KEY_FACTOR, KEY_FOLD, NODE_FACTOR } from "../../../universal/kernels/cm/factors";
import { EVEN } from "../../../universal/kernels/cm/logistic";
import { CONTEXT_COUNT, CONTEXTS, columnContext } from "./fields";
import { bucketCount, countTable, remember, slotTable, unit } from "./state";

export const SLOT_SIZE: usize = 8;
const STEP_SHIFT: u32 = 20;
// How many buckets the slots of each context are spread over.
const ORDER_1_SPREAD: u32 = 64;
const ORDER_2_SPREAD: u32 = 16;
const ORDER_4_SPREAD: u32 = 8;
const WORD_SPREAD: u32 = 16;
const SHAPE_SPREAD: u32 = 32;
const PIECES_SPREAD: u32 = 8;
const SLOTS: usize = memory.data(CONTEXT_COUNT * 4, 16);
let counters: usize = 0;

// @inline
export function slotOf(index: i32): usize {
  return load<u32>(SLOTS + 4 * index);
}

/** A key of 32 bits, then 7 counters. */
// @inline
export function countersOfColumn(): usize {
  return counters;
}

// @inline
function scatter(context: u32): u32 {
  return (context ^ (context >> KEY_FOLD)) * KEY_FACTOR;
}

// @inline
function findCounters(key: u32): void {
  const block = countTable + (u32((u64(key) * u64(unit >> 5)) >> 32) << 5);
  const isKept = i32x4.splat(-i32(load<u32>(block) == key));
  const fresh = i32x4.splat(counterOf(EVEN, 1));
  remember(block);
  remember(block + 16);
  v128.store(block, v128.bitselect(v128.load(block), fresh, isKept));
  v128.store(block, v128.bitselect(v128.load(block, 16), fresh, isKept), 16);
  store<u32>(block, key);
  counters = block;
}

/**
 * All the slots of a context lie in one group of `spread` buckets, so only the first is a cache miss. Returns the
 * context's bit if it has been here before.
 */
// @inline
function findSlot(index: i32, node: u32, spread: u32): u32 {
  const key = scatter(load<u32>(CONTEXTS + 4 * index));
  const step = (node * NODE_FACTOR) >> STEP_SHIFT;
  const bucket = slotTable + ((u32((u64(key) * u64(bucketCount)) >> 32) ^ (step & (spread - 1))) << 4);
  const check = (key + node) & 255;
  const first = u32(load<u16>(bucket));
  const second = u32(load<u16>(bucket, SLOT_SIZE));
  const isFirst = u32((first & 255) == check);
  const isSecond = u32((second & 255) == check);
  // A new context replaces the slot whose first history has seen least.
  const slot = bucket + ((~isFirst & (isSecond | u32(second >> 8 < first >> 8))) << 3);
  remember(bucket);
  store<u64>(slot, (load<u64>(slot) & -u64(isFirst | isSecond)) | u64(check));
  store<u32>(SLOTS + 4 * index, slot);
  return (isFirst | isSecond) << index;
}

/**
 * Finds each context's slot for the subtree under a node. There is no branch, so the cache misses overlap.
 * The more bytes can follow a context, the wider it is spread.
 */
export function findSlots(node: u32): u32 {
  findCounters(scatter(columnContext() + node * NODE_FACTOR));
  let found =
    findSlot(0, node, ORDER_1_SPREAD) | findSlot(1, node, ORDER_2_SPREAD) | findSlot(2, node, ORDER_4_SPREAD);
  found |=
    findSlot(3, node, WORD_SPREAD) | findSlot(4, node, SHAPE_SPREAD) | findSlot(5, node, PIECES_SPREAD);
  return found;
}
