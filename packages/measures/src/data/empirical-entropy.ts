import { assertBytes } from "@bitloom/core";
import { suffixArray } from "@bitloom/transforms";
import { checkInteger } from "../parameters.js";

/** n log n, which is 0 at 0. */
export function countTerm(count: number): number {
  return count > 1 ? count * Math.log2(count) : 0;
}

export function countBytes(data: Uint8Array): Float64Array {
  const counts = new Float64Array(256);
  for (let index = 0; index < data.length; index++) counts[data[index]]++;
  return counts;
}

/** The bits that symbols with these counts take under their own frequencies. */
export function informationOfCounts(counts: ArrayLike<number>): number {
  let total = 0;
  let terms = 0;
  for (let index = 0; index < counts.length; index++) {
    total += counts[index];
    terms += countTerm(counts[index]);
  }
  return countTerm(total) - terms;
}

/**
 * The empirical entropy of order k, in bits a byte: each byte is charged by how often it follows the k bytes
 * before it in this very data. The first k bytes are free, so the value never rises with the order.
 *
 * @example empiricalEntropy(new TextEncoder().encode("abababab"), 1) // 0
 */
export function empiricalEntropy(data: Uint8Array, order: number = 0): number {
  assertBytes(data);
  checkInteger(order, "the order", 0);
  if (data.length <= order) return 0;
  if (order === 0) return informationOfCounts(countBytes(data)) / data.length;
  let [bits, inContext, inGram, previous] = [0, 0, 0, -1];
  for (const start of suffixArray(data)) {
    if (start + order >= data.length) continue;
    let shared = 0;
    while (previous >= 0 && shared <= order && data[start + shared] === data[previous + shared]) shared++;
    if (shared <= order) [bits, inGram] = [bits - countTerm(inGram), 0];
    if (shared < order) [bits, inContext] = [bits + countTerm(inContext), 0];
    inGram++;
    inContext++;
    previous = start;
  }
  return Math.max(0, bits - countTerm(inGram) + countTerm(inContext)) / data.length;
}
