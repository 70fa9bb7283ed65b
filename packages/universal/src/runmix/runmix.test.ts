import { CorruptDataError, createRandom } from "@bitloom/core";
import { checkCodec, sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { runmixCodec } from "./codec.js";
import { decodeRunmix, encodeRunmix } from "./runmix.js";

const LENGTH = 200_000;
const binaryEntropy = (p) => -p * Math.log2(p) - (1 - p) * Math.log2(1 - p);

function generate(next) {
  const random = createRandom(3);
  let last = 0;
  return Uint8Array.from({ length: LENGTH }, (_, index) => {
    last = next(random, last, index);
    return last;
  });
}

test("the stage conforms", () => expect(checkCodec(runmixCodec)).toEqual([]));

test.each([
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
])("comes within 3%% of the entropy of %s", (_name, entropy, next) => {
  const input = generate(next);
  const encoded = encodeRunmix(input);
  expect((8 * encoded.length) / LENGTH / entropy).toBeGreaterThan(0.99);
  expect((8 * encoded.length) / LENGTH / entropy).toBeLessThan(1.03);
  expect(Buffer.from(input).equals(decodeRunmix(encoded))).toBe(true);
});

test("a run costs about the logarithm of its length", () => {
  expect(encodeRunmix(new Uint8Array(4_000_000).fill(7)).length).toBeLessThan(24);
});

test("bytes after the code are an error", () => {
  for (const input of [sampleText(2000), createRandom(1).bytes(100)]) {
    expect(() => decodeRunmix(Uint8Array.of(...encodeRunmix(input), 0))).toThrow(CorruptDataError);
  }
});

test("random codes give an error or the length that they claim, and leave the kernel sound", () => {
  const text = sampleText(2000);
  const encoded = encodeRunmix(text);
  const random = createRandom(2);
  for (let round = 0; round < 300; round++) {
    const crafted = Uint8Array.of(126, ...random.bytes(random.below(120)));
    try {
      expect(decodeRunmix(crafted).length).toBe(63);
    } catch (error) {
      expect(error).toBeInstanceOf(CorruptDataError);
    }
  }
  expect(encodeRunmix(text)).toEqual(encoded);
});
