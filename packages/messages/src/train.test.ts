import { xxHash32 } from "@bitloom/bitio";
import {
  BadInputError,
  BadOptionsError,
  CorruptDataError,
  createRandom,
  UnsupportedError,
} from "@bitloom/core";
import { expect, test } from "vitest";
import { checkDictionary, createMessageCodec, trainDictionary } from "./index.js";
import { bytesOf, records, textOf } from "./records.fixture.js";

const samples = records(300);
const [message] = records(1, 2);

test("strings, bytes and a generator that reuses its array give the same dictionary", () => {
  function* reusing() {
    const buffer = Buffer.alloc(500);
    for (const sample of samples) yield buffer.subarray(0, buffer.write(sample));
  }
  const dictionary = trainDictionary(samples);
  expect(trainDictionary(samples.map(bytesOf))).toEqual(dictionary);
  expect(trainDictionary(reusing())).toEqual(dictionary);
});

test.each([1024, 1025, 5000])(
  "a dictionary fills most of %i bytes and no more, even from noise",
  (maxSize) => {
    for (const given of [records(2000), [createRandom(1).bytes(20_000)]]) {
      const { length } = trainDictionary(given, { maxSize });
      expect([length > maxSize / 2, length <= maxSize]).toEqual([true, true]);
    }
  },
);

test.each([
  ["one sample", [samples[0]]],
  ["identical samples", Array(500).fill(samples[0])],
  ["empty samples among others", ["", samples[0], ""]],
  ["one long sample", [samples.join("\n")]],
])("%s make a dictionary that helps", (_name, given) => {
  for (const method of ["small", "fast"]) {
    const codec = createMessageCodec({ dictionary: trainDictionary(given), method });
    const code = codec.encode(message);
    expect(textOf(codec.decode(code))).toBe(message);
    expect(code.length).toBeLessThan(createMessageCodec({ method }).encode(message).length / 2);
  }
});

test("what cannot be trained on is named", () => {
  expect(() => trainDictionary([])).toThrow(/no samples/);
  expect(() => trainDictionary(["", ""])).toThrow(/every sample is empty/);
  expect(() => trainDictionary(["a", 5])).toThrow(/sample 1 must be/);
  for (const given of ["text", bytesOf("text"), undefined, null, {}])
    expect(() => trainDictionary(given)).toThrow(BadInputError);
  expect(() => trainDictionary(samples, { maxSize: 1023 })).toThrow(BadOptionsError);
});

test("a changed, cut, newer or foreign dictionary is refused", () => {
  const dictionary = trainDictionary(samples.slice(0, 5));
  expect(checkDictionary(dictionary)).toBe(xxHash32(dictionary.subarray(0, -4)));
  for (let index = 0; index < dictionary.length; index++) {
    const changed = dictionary.with(index, dictionary[index] ^ 4);
    expect(() => createMessageCodec({ dictionary: changed })).toThrow(
      index === 4 ? UnsupportedError : CorruptDataError,
    );
    expect(() => checkDictionary(dictionary.subarray(0, index))).toThrow(/cut short|not one of Bitloom's/);
  }
  expect(() => checkDictionary(bytesOf(samples[0]))).toThrow(/bitloom train/);
});
