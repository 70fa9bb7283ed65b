import { levenshteinSimplified } from "@bitloom/bitio";
import { checkCodec } from "@bitloom/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bwtDistanceCodec } from "./bwt-distance.js";
import { bwtStackCodec } from "./bwt-stack.js";
import { intervalCodeCodec } from "./interval-code.js";

const PROVERB = "IF_WE_CANNOT_DO_AS_WE_WOULD_WE_SHOULD_DO_AS_WE_CAN";
const GAMMA = { code: "elias-gamma" };

function traced(codec, options) {
  const steps = [];
  const encoded = codec.encode(Buffer.from(PROVERB), options, { trace: (step) => steps.push(step) });
  const bits = steps.reduce((sum, step) => sum + (step.bits ?? 0), 0);
  expect(encoded).toHaveLength(1 + Math.ceil(bits / 8));
  return { steps, bits };
}

test("bwt-stack spends on the proverb what the textbook's section 2.19 does", () => {
  const { steps } = traced(bwtStackCodec, {});
  expect(steps.filter(({ kind }) => kind === "note").map(({ bits }) => bits)).toEqual([6, 35, 120, 94]);
  expect(steps.flatMap(({ cells }) => cells?.depth ?? []).join(" ")).toBe(
    "esc 0 esc 0 0 0 0 0 esc 0 esc 0 0 0 esc esc esc esc 0 esc 0 2 0 esc 6 esc 0 9 5 0 esc 0 0 2 0 0 0 0 1 0 esc 0 4 esc 2 10 esc 4 2 3",
  );
});

test("interval-code spends on the proverb just the codewords of its intervals", () => {
  const text = String.fromCharCode(...Array(256).keys()) + PROVERB;
  const distances = [...PROVERB].map((letter, at) => 256 + at - text.lastIndexOf(letter, 255 + at));
  const { steps, bits } = traced(intervalCodeCodec, { code: "levenshtein-simplified" });
  expect(steps.map(({ rank }) => rank)).toEqual(distances);
  expect([
    bits,
    distances.reduce((sum, distance) => sum + levenshteinSimplified.length(distance), 0),
  ]).toEqual([410, 410]);
});

test("bwt-distance sends a distance for each run, and spends no bits on absent letters", () => {
  const { steps, bits } = traced(bwtDistanceCodec, GAMMA);
  const runs = "CC______LLWWWWISNUUAANNHWDD_AAOOO_____OOEEDTESFDSE".match(/(.)\1*/g).length;
  const sent = steps.filter(({ kind }) => kind === "row").map(({ cells }) => cells.sent);
  expect(sent).toHaveLength(15 + runs - 1);
  expect(bits).toBe(
    6 + 6 + 120 + sent.reduce((sum, number) => sum + 2 * (number + 1).toString(2).length - 1, 0),
  );
});

test.each([bwtStackCodec, bwtDistanceCodec, intervalCodeCodec])(
  "$id restores any text over any alphabet",
  (codec) => {
    const texts = fc
      .integer({ min: 1, max: 9 })
      .chain((size) => fc.tuple(fc.constant(size), fc.array(fc.nat(size - 1), { maxLength: 40 })));
    fc.assert(
      fc.property(texts, ([alphabetSize, letters]) => {
        const encoded = codec.encode(Uint8Array.from(letters), GAMMA, { alphabetSize });
        expect([...codec.decode(encoded, GAMMA, { alphabetSize })]).toEqual(letters);
      }),
    );
  },
);

test.each([bwtStackCodec, bwtDistanceCodec, intervalCodeCodec])("$id conforms", (codec) =>
  expect(checkCodec(codec)).toEqual([]),
);
