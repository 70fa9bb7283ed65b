import { CorruptDataError, concatBytes, createRandom } from "@bitloom/core";
import { checkCodec, sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { encodeRunmix } from "../runmix/runmix.js";
import { SOURCES } from "../runmix/sources.fixture.js";
import { runfastCodec } from "./codec.js";
import { decodeRunfast, encodeRunfast } from "./runfast.js";

const restores = (input, encoded = encodeRunfast(input)) => Buffer.from(input).equals(decodeRunfast(encoded));

test("the stage conforms", () => expect(checkCodec(runfastCodec)).toEqual([]));

test.each(SOURCES)("comes within a twentieth of the entropy of %s", (_name, entropy, generate) => {
  const input = generate(400_000);
  const encoded = encodeRunfast(input);
  expect((8 * encoded.length) / input.length / entropy).toBeGreaterThan(0.99);
  expect((8 * encoded.length) / input.length / entropy).toBeLessThan(1.05);
  expect(restores(input, encoded)).toBe(true);
});

test("runs at the edges of every class, and across slices, come back", () => {
  const lengths = Array.from({ length: 17 }, (_, bits) => [3, 4, 5].map((more) => 2 ** bits + more)).flat();
  const runs = lengths.map((length, index) => new Uint8Array(length).fill(5 * index));
  const noise = createRandom(4).bytes(60_000);
  const input = concatBytes([new Uint8Array(300_000), ...runs, noise]);
  const encoded = encodeRunfast(input);
  expect(encoded[0]).not.toBe(0);
  expect(encoded.length).toBeLessThan(1.05 * noise.length);
  expect(restores(input, encoded)).toBe(true);
});

test("very redundant data is handed over to runmix", () => {
  const input = Uint8Array.from({ length: 300_000 }, (_, index) => Math.floor(index / 100) % 10);
  expect(encodeRunfast(input)).toEqual(Uint8Array.of(0, ...encodeRunmix(input)));
  expect(restores(input)).toBe(true);
});

test("a byte that the sample lacks is coded too", () => {
  const random = createRandom(5);
  const input = Uint8Array.from({ length: 2 ** 20 }, () => random.below(3));
  for (let byte = 0; byte < 256; byte++) input[2048 * byte + 1000] = byte;
  expect(restores(input)).toBe(true);
});

test("a code that is cut, extended or altered is refused, and leaves the kernel sound", () => {
  const text = sampleText(3000);
  const encoded = encodeRunfast(text);
  expect(() => decodeRunfast(Uint8Array.of(...encoded, 0, 0, 0, 0))).toThrow(CorruptDataError);
  expect(() => decodeRunfast(encoded.subarray(0, -4))).toThrow(CorruptDataError);
  const random = createRandom(2);
  for (let round = 0; round < 300; round++) {
    const altered = encoded.slice();
    altered[2 + random.below(encoded.length - 10)] ^= 1 + random.below(255);
    expect(() => decodeRunfast(altered)).toThrow(CorruptDataError);
  }
  expect(encodeRunfast(text)).toEqual(encoded);
});
