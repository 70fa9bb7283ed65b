import { deflateRawSync } from "node:zlib";
import { concatBytes, createRandom } from "@bitloom/core";
import { checkCodec, sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { decodeLzfast, encodeLzfast } from "../fast/lzfast.js";
import { lzdenseCodec } from "./codec.js";
import { encodeLzdense } from "./lzdense.js";

const random = createRandom(1);

function sizeOf(input) {
  const output = encodeLzdense(input);
  expect(Buffer.compare(decodeLzfast(output), input)).toBe(0);
  return output.length;
}

test("on text it beats the best of zlib and of the quick parse", () => {
  const text = sampleText(300_000);
  const others = [deflateRawSync(text, { level: 9 }), encodeLzfast(text, { level: 3 })];
  expect(sizeOf(text)).toBeLessThan(0.97 * Math.min(...others.map(({ length }) => length)));
});

test("it passes over the longest match where a literal leads to a better one", () => {
  // A greedy parse takes 6 bytes of the first string and then needs a second copy.
  const long = random.bytes(60);
  const input = concatBytes(
    [[1], long.subarray(0, 5), random.bytes(50), long, random.bytes(50), [1], long].map((part) =>
      Uint8Array.from(part),
    ),
  );
  const phrases = [];
  encodeLzdense(input, { trace: (step) => step.kind === "phrase" && phrases.push(step) });
  expect(phrases.at(-1)).toMatchObject({ length: 60, distance: 111 });
});

test("records that differ in one byte cost little more than that byte", () => {
  const record = random.bytes(40);
  const input = concatBytes(Array.from({ length: 5000 }, () => record.with(17, random.below(256))));
  expect(sizeOf(input)).toBeLessThan(5000 * 1.4);
});

test("noise fills many chunks, and its copy and a long run cost nothing", () => {
  const noise = random.bytes(400_000);
  expect(sizeOf(concatBytes([noise, new Uint8Array(1_000_000), noise]))).toBeLessThan(1.001 * noise.length);
});

test("the result does not depend on earlier calls", () => {
  const text = sampleText(5000);
  const first = encodeLzdense(text);
  encodeLzdense(random.bytes(100_000));
  expect(encodeLzdense(text)).toEqual(first);
});

test("the stage conforms", () => expect(checkCodec(lzdenseCodec)).toEqual([]));
