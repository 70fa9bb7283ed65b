import { deflateRawSync } from "node:zlib";
import { BitloomError, CorruptDataError, concatBytes, createRandom, TruncatedDataError } from "@bitloom/core";
import { checkCodec, sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { phrasesOf } from "../phrases.js";
import { lzfastCodec } from "./codec.js";
import { decodeLzfast, encodeLzfast } from "./lzfast.js";

/** A text of one chunk, with its five streams stored plainly. */
const craft = (length, ...streams) =>
  Uint8Array.from([length, ...streams.flatMap((stream) => [2 * stream.length, ...Buffer.from(stream)])]);
const token = (run, length) => (run << 5) | (length - 2);

/** Runs of noise and copies, with lengths and distances of every order of size. */
function patchwork(length, seed) {
  const random = createRandom(seed);
  const bytes = random.bytes(length);
  const spread = (bits) => random.below(2 ** random.below(bits));
  for (let position = 1; position < length; position += spread(10)) {
    const distance = Math.min(position, 1 + spread(20));
    for (const end = Math.min(length, position + spread(12)); position < end; position++) {
      bytes[position] = bytes[position - distance];
    }
  }
  return bytes;
}

test("the stage conforms", () => expect(checkCodec(lzfastCodec)).toEqual([]));

test("a chunk written by hand from the format's description", () => {
  // Distance 3; then 6, which is 9 - 3: code 2 + 4 * 1 + 1 with the bit 0; then 3 again, as the former distance.
  const tokens = [token(3, 5), token(7, 2), token(0, 33)];
  const file = craft(55, "abcDEFGHIJK!", tokens, [4, 7, 1], [1, 3], [0]);
  expect(Buffer.from(decodeLzfast(file)).toString()).toBe(`abcabcabDEFGHIJKFG${"KFG".repeat(12)}!`);
});

test.each([1, 2, 3])("level %d restores many chunks, and its traced phrases are true", (level) => {
  const input = patchwork(1_000_000, level);
  expect(Buffer.compare(decodeLzfast(encodeLzfast(input, { level })), input)).toBe(0);
  const part = input.subarray(0, 300_000);
  const phrases = phrasesOf(encodeLzfast, part, { level });
  const isFalse = ({ position, length, distance = 0 }) =>
    Buffer.compare(...[position, position - distance].map((start) => part.subarray(start, start + length)));
  expect(phrases.filter(isFalse)).toEqual([]);
  expect(phrases.reduce((sum, { length }) => sum + length, 0)).toBe(part.length);
});

test.each([1, 2])(
  "level %d restores a large text, which it parses with less care, however it ends",
  (level) => {
    const input = concatBytes([patchwork(2_100_000, level), new Uint8Array(40)]);
    for (const cut of [0, 33, 36, 37, 38, 41]) {
      const part = input.subarray(0, input.length - cut);
      expect(Buffer.compare(decodeLzfast(encodeLzfast(part, { level })), part)).toBe(0);
    }
  },
);

test("the traced bits are the bytes after the length", () => {
  let bits = 0;
  const encoded = encodeLzfast(sampleText(5000), {}, { trace: (step) => (bits += step.bits ?? 0) });
  expect(bits).toBe(8 * (encoded.length - 2));
});

test("the output does not depend on what the kernel held before", () => {
  const input = patchwork(3000, 4);
  for (let length = 0; length < input.length; length += 37) {
    encodeLzfast(input);
    const first = encodeLzfast(input.subarray(0, length));
    encodeLzfast(new Uint8Array(5000));
    expect(Buffer.compare(encodeLzfast(input.subarray(0, length)), first)).toBe(0);
  }
});

test("text comes out smaller than deflate makes it", () => {
  const text = sampleText(400_000);
  expect(encodeLzfast(text).length).toBeLessThan(deflateRawSync(text).length);
});

test("noise barely grows, and a distant copy of it is still found", () => {
  const noise = createRandom(1).bytes(600_000);
  expect(encodeLzfast(noise).length).toBeLessThan(1.001 * noise.length);
  expect(encodeLzfast(concatBytes([noise, noise])).length).toBeLessThan(1.1 * noise.length);
});

test("a text that recurs after the hash tables have forgotten it costs little the second time", () => {
  const text = sampleText(1_500_000);
  expect(encodeLzfast(concatBytes([text, text])).length).toBeLessThan(1.03 * encodeLzfast(text).length);
});

test.each([
  ["a distance before the start", craft(9, "ab", [token(2, 7)], [4], [], []), /starts before/],
  ["an offset code that does not exist", craft(9, "ab", [token(2, 7)], [255], [], []), /starts before/],
  ["a copy with nothing before it", craft(9, "", [token(0, 9)], [0], [], []), /starts before/],
  ["a copy past the end", craft(9, "ab", [token(2, 8)], [0], [], []), /overflow/],
  ["a length near 2^32", craft(99, "ab", [token(2, 33)], [0], [255, 255, 255, 255, 255], []), /overflow/],
  ["literals past the end", craft(2, "abc", [], [], [], []), /overflow/],
  ["too few literals", craft(9, "ab", [token(3, 6)], [0], [], []), /end together/],
  ["too few offset bits", craft(9, "abcdef", [token(6, 3)], [6], [], []), /end together/],
  ["an excess left over", craft(9, "ab", [token(2, 7)], [0], [1], []), /end together/],
  ["an empty chunk", craft(9, "", [], [], [], []), /no text/],
  ["a byte after the end", Uint8Array.of(0, 0), /follow the last/],
])("%s is an error", (_, file, message) => {
  expect(() => decodeLzfast(file)).toThrow(CorruptDataError);
  expect(() => decodeLzfast(file)).toThrow(message);
});

test("a cut between chunks is an error", () => {
  expect(() => decodeLzfast(craft(9, "abc", [], [], [], []))).toThrow(TruncatedDataError);
});

test("random streams give a typed error or the stated length, and never the kernel's earlier contents", () => {
  const random = createRandom(1);
  const stream = (length, below) => Array.from({ length }, () => random.below(below));
  let decoded = 0;
  for (let trial = 0; trial < 3000; trial++) {
    decodeLzfast(craft(127, [255], [token(1, 33)], [0], [93], []));
    const tokens = stream(random.below(3), 256);
    const [excesses, bits] = [stream(random.below(2), 256), stream(random.below(2), 256)];
    const literals = stream(random.below(12), 255);
    const length = tokens.reduce((sum, value) => sum + (value & 31) + 2, literals.length + random.below(2));
    try {
      const output = decodeLzfast(craft(length, literals, tokens, stream(tokens.length, 8), excesses, bits));
      expect([output.length, output.includes(255)]).toEqual([length, false]);
      decoded++;
    } catch (error) {
      if (!(error instanceof BitloomError)) throw error;
    }
  }
  expect(decoded).toBeGreaterThan(100);
});
