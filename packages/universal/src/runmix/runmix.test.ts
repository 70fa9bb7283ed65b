import { CorruptDataError, createRandom } from "@bitloom/core";
import { checkCodec, sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { runmixCodec } from "./codec.js";
import { decodeRunmix, encodeRunmix } from "./runmix.js";
import { SOURCES } from "./sources.fixture.js";

const LENGTH = 200_000;

test("the stage conforms", () => expect(checkCodec(runmixCodec)).toEqual([]));

test.each(SOURCES)("comes within 3 percent of the entropy of %s", (_name, entropy, generate) => {
  const input = generate(LENGTH);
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
