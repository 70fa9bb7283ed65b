import { createRandom } from "@bitloom/core";

const binaryEntropy = (p) => -p * Math.log2(p) - (1 - p) * Math.log2(1 - p);

const generator = (next) => (length) => {
  const random = createRandom(3);
  let last = 0;
  return Uint8Array.from({ length }, (_, index) => {
    last = next(random, last, index);
    return last;
  });
};

/** Sources whose entropy is known: a name, the bits a byte, and a function from a length to a sample. */
export const SOURCES = [
  ["a biased coin", binaryEntropy(0.1), (random) => Number(random.float() < 0.1)],
  ["64 equal letters", 6, (random) => 32 + random.below(64)],
  ["a geometric source", 2, (random) => Math.clz32(random.uint32())],
  [
    "a chain that changes its letter one time in five",
    binaryEntropy(0.2) + 0.2 * Math.log2(15),
    (random, last) => (random.float() < 0.2 ? (last + 1 + random.below(15)) % 16 : last),
  ],
  [
    "four letters that change every 20,000",
    2,
    (random, _, index) => 4 * Math.floor(index / 20_000) + random.below(4),
  ],
].map(([name, entropy, next]) => [name, entropy, generator(next)]);
