import { BadInputError, CorruptDataError, isDamage, LimitExceededError } from "@bitloom/core";
import { expect, test } from "vitest";
import { compressToUrl, createMessageCodec, decompressFromUrl, trainDictionary } from "./index.js";
import { records } from "./records.fixture.js";

test.each(["", "a", "\ufeffmark", "Мороз и солнце; день чудесный!", "😀 & ?=#\0\n", "long ".repeat(9000)])(
  "text comes back through a URL (%#)",
  (text) => {
    const packed = compressToUrl(text);
    expect(encodeURIComponent(packed)).toBe(packed);
    expect(packed).toBe(Buffer.from(createMessageCodec().encode(text)).toString("base64url"));
    expect(decompressFromUrl(new URL(`https://example.com/?s=${packed}`).searchParams.get("s"))).toBe(text);
  },
);

test("a dictionary shortens it, and is needed to read it", () => {
  const dictionary = trainDictionary(records(100));
  const [text] = records(1, 2);
  const packed = compressToUrl(text, { dictionary });
  expect(packed.length).toBeLessThan(compressToUrl(text).length / 5);
  expect(decompressFromUrl(packed, { dictionary })).toBe(text);
  expect(() => decompressFromUrl(packed)).toThrow(CorruptDataError);
});

test("a link that was cut or altered is refused", () => {
  const packed = compressToUrl("A rolling stone gathers no moss.");
  for (let index = 0; index < packed.length; index++) {
    const other = packed[index] === "A" ? "B" : "A";
    for (const text of [packed.slice(0, index), packed.slice(0, index) + other + packed.slice(index + 1)])
      expect(() => decompressFromUrl(text)).toThrow(expect.toSatisfy(isDamage));
  }
  expect(() => decompressFromUrl(`${packed}).`)).toThrow(`")" at index ${packed.length}`);
  expect(() => decompressFromUrl(packed, { maxOutput: 9 })).toThrow(LimitExceededError);
  const binary = Buffer.from(createMessageCodec().encode(Uint8Array.of(255))).toString("base64url");
  expect(() => decompressFromUrl(binary)).toThrow(/not UTF-8/);
  expect(() => decompressFromUrl(null)).toThrow(BadInputError);
  expect(() => compressToUrl({ state: 1 })).toThrow(BadInputError);
});
