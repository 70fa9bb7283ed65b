import { BadInputError } from "@bitloom/core";
import { checkCodec, sampleText } from "@bitloom/core/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lempelZivCodecs } from "./codecs.js";
import { smallWords } from "./words.fixture.js";

const TEXTBOOK = ["lz77", "lzss", "lz78", "lzw", "lzfg"];

describe.each(TEXTBOOK)("%s", (id) => {
  const codec = lempelZivCodecs.find((candidate) => candidate.id === id);
  const optionSets = [{}, ...codec.examples].map((options) => codec.options.parse(options));

  test("conforms", () => expect(checkCodec(codec)).toEqual([]));

  test("traces phrases that spell the text, and words that are the payload", () => {
    const text = sampleText(6000);
    for (const options of optionSets) {
      const steps = [];
      const encoded = codec.encode(text, options, { trace: (step) => steps.push(step) });
      expect(Buffer.compare(encoded, codec.encode(text, options, {}))).toBe(0);
      expect(Buffer.from(steps.flatMap(({ symbols = [] }) => symbols)).equals(text)).toBe(true);
      const bits = steps.reduce((sum, step) => sum + step.bits, 0);
      const payload = Array.from(encoded.subarray(id === "lzw" ? 4 : 2), (byte) =>
        byte.toString(2).padStart(8, "0"),
      );
      expect(payload.join("")).toBe(steps.map(({ word }) => word).join("") + "0".repeat(-bits & 7));
    }
  });

  test("restores words over a small alphabet, and refuses other letters", () => {
    fc.assert(
      fc.property(smallWords, fc.constantFrom(...optionSets), (word, options) => {
        const context = { alphabetSize: 1 + Math.max(0, ...word) };
        expect(codec.decode(codec.encode(word, options, context), options, context)).toEqual(word);
      }),
      { numRuns: 300 },
    );
    expect(() => codec.encode(Uint8Array.of(3), optionSets[0], { alphabetSize: 3 })).toThrow(BadInputError);
  });
});
