import { checkOptions } from "@bitloom/core";
import { readSource, type SymbolOf, sortedByCount, type Weights } from "../weights.js";
import { digitsOf } from "./digits.js";
import { type CodeSettings, createPrefixCode, type PrefixCode } from "./prefix-code.js";

/**
 * Fano's code: by falling probability, cut the symbols into groups as equal as they can be, one for each
 * digit, and do the same within each group. Of two equally good cuts, it takes the earlier.
 *
 * @example fanoCode([15, 7, 6, 6, 5]).words // ["00", "01", "10", "110", "111"]
 */
export function fanoCode<Given extends Weights>(
  weights: Given,
  settings: CodeSettings = {},
): PrefixCode<SymbolOf<Given>> {
  const { radix = 2 } = checkOptions(settings, ["radix"]);
  const source = readSource(weights);
  const digits = digitsOf(radix);
  const order = sortedByCount(source.counts, -1);
  const sums = [0n];
  for (const [rank, index] of order.entries()) sums.push(sums[rank] + source.counts[index]);

  const words = order.map(() => "");
  const groups = [{ start: 0, end: order.length, prefix: "" }];
  for (let group = groups.pop(); group; group = groups.pop()) {
    const { start, end, prefix } = group;
    const parts = Math.min(digits.length, end - start);
    for (let part = 0, from = start; part < parts; part++) {
      const left = parts - part;
      // A symbol joins the part if its middle lies within an equal share of what is left.
      const joins = (rank: number): boolean =>
        BigInt(left) * (sums[rank] + sums[rank + 1] - 2n * sums[from]) < 2n * (sums[end] - sums[from]);
      let to = from + 1;
      while (to <= end - left && joins(to)) to++;
      if (to - from === 1) words[order[from]] = prefix + digits[part];
      else groups.push({ start: from, end: to, prefix: prefix + digits[part] });
      from = to;
    }
  }
  return createPrefixCode(source, words, digits.length);
}
