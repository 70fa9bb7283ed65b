import { assertBytes } from "@bitloom/core";
import { lcpArray, suffixArray } from "@bitloom/transforms";
import { checkInteger } from "../parameters.js";
import { countBytes, type EntropyEstimate, EntropyTally, informationOfCounts } from "./counts.js";

/** Makes a function that gives the entropy of any order in one pass over the sorted suffixes. */
export function entropyEstimator(data: Uint8Array): (order: number) => EntropyEstimate {
  const suffixes = suffixArray(data);
  const shared = lcpArray(data, suffixes);
  return (order) => {
    const tally = new EntropyTally();
    let count = 0;
    for (let row = 0; row < data.length; row++) {
      if (shared[row] <= order) {
        tally.addLetter(count);
        count = 0;
      }
      if (shared[row] < order) tally.endContext();
      if (suffixes[row] + order < data.length) count++;
    }
    tally.addLetter(count);
    return tally.finish(order, data.length);
  };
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
  return order === 0
    ? informationOfCounts(countBytes(data)) / data.length
    : entropyEstimator(data)(order).entropy;
}
