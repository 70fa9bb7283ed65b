import { forEachCombination, type Rows } from "./matrix.js";
import { checkSearch } from "./search-limit.js";

/** The MacWilliams identity: the weights of a code from those of its dual, by Krawtchouk's polynomials. */
function fromDual(dual: readonly bigint[], radix: number): bigint[] {
  const [n, q] = [BigInt(dual.length - 1), BigInt(radix)];
  const sums = dual.map(() => 0n);
  for (const [weight, count] of dual.entries()) {
    for (let degree = 0n, before = 0n, value = count; count > 0n && degree <= n; degree++) {
      sums[Number(degree)] += value;
      const next =
        ((n - degree) * (q - 1n) + degree - q * BigInt(weight)) * value -
        (q - 1n) * (n - degree + 1n) * before;
      [before, value] = [value, next / (degree + 1n)];
    }
  }
  return sums.map((sum) => sum / sums[0]);
}

/** How many codewords have each weight. It lists the code or its dual, whichever is smaller. */
export function weightDistribution(generator: Rows, check: Rows, radix: number): bigint[] {
  const { length } = generator[0];
  const rows = generator.length <= check.length ? generator : check;
  checkSearch("counting the codewords of each weight", radix ** rows.length * length);
  const counts = new Float64Array(length + 1);
  forEachCombination(rows, radix, new Uint8Array(length), (weight) => counts[weight]++);
  const exact = Array.from(counts, BigInt);
  return rows === generator ? exact : fromDual(exact, radix);
}
