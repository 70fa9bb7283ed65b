import { createRandom } from "@bitloom/core";
import { checkCodec, sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { lzliveCodec } from "./codec.js";
import { createLzliveDecoder } from "./decoder.js";
import { createLzliveEncoder } from "./encoder.js";

const random = createRandom(3);
const noise = (size) => Uint8Array.from({ length: size }, () => random.below(256));

test("it conforms", () => {
  expect(checkCodec(lzliveCodec)).toEqual([]);
});

test("a piece that was sent before costs a few bytes, until it leaves the window", () => {
  const [encode, decode] = [createLzliveEncoder(), createLzliveDecoder()];
  const secret = noise(500);
  const sizes = [secret, noise(90_000), secret, sampleText(140_000), secret].map((piece) => {
    const code = encode(piece);
    expect(Buffer.compare(decode(code, piece.length), piece)).toBe(0);
    return code.length;
  });
  expect(sizes[1]).toBeLessThan(1.05 * 90_000);
  expect(sizes[2]).toBeLessThan(10);
  expect(sizes[4]).toBeGreaterThan(490);
});
