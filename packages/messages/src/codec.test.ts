import { CorruptDataError, createRandom, equalBytes } from "@bitloom/core";
import { checkCodec, sampleText } from "@bitloom/core/testing";
import { describe, expect, test } from "vitest";
import { messageCodec } from "./codec.js";
import { bytesOf, records, textOf } from "./records.fixture.js";
import { trainDictionary } from "./train.js";

test("message conforms", () => {
  expect(checkCodec(messageCodec, { maxLength: 70_000 })).toEqual([]);
});

describe.each(["small", "fast"])("%s", (method) => {
  const dictionary = trainDictionary(records(300));
  const block = bytesOf(records(3, 2).join("\n"));

  test("a dictionary shortens a block of lines", () => {
    const code = messageCodec.encode(block, { method }, { dictionary });
    expect(code.length).toBeLessThan(messageCodec.encode(block, { method }, {}).length / 3);
    expect(messageCodec.decode(code, { method }, { dictionary: dictionary.slice() })).toEqual(block);
  });

  test("an array that is changed is read anew", () => {
    const array = dictionary.slice();
    const code = messageCodec.encode(block, { method }, { dictionary: array });
    array[400] ^= 1;
    expect(() => messageCodec.decode(code, { method }, { dictionary: array })).toThrow(CorruptDataError);
    expect(textOf(messageCodec.decode(code, { method }, { dictionary }))).toBe(textOf(block));
  });

  test.each([{}, { dictionary }])("pieces of any size never grow much, and come back (%#)", (context) => {
    const random = createRandom(5);
    const text = sampleText(80_000);
    const encode = messageCodec.createEncoder({ method }, context);
    const decode = messageCodec.createDecoder({ method }, context);
    const sizes = [
      ...Array.from({ length: 200 }, () => 1 + random.below(60)),
      16_384,
      32_768,
      32_769,
      1,
      70_000,
    ];
    for (const size of sizes) {
      const start = random.below(1000);
      const piece = random.below(4) === 0 ? random.bytes(size) : text.subarray(start, start + size);
      const code = encode(piece);
      expect(code.length).toBeLessThanOrEqual(size > 32_768 ? size + 9 : size);
      expect(equalBytes(decode(code, size), piece)).toBe(true);
    }
  });
});
