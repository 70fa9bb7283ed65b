import { BadInputError, createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { allWords, distance, flip, randomBits, repair, stage, subsets } from "../codes.fixture.js";
import { awgnChannel, convolutionalCode, fromBits, toBits } from "../index.js";

const SETTINGS = [
  {},
  { generators: [0o7, 0o5] },
  { generators: [0o3, 0o1] },
  { generators: [0o40, 0o73] },
  { generators: [0o557, 0o663, 0o711] },
  { puncture: "3/4" },
  { puncture: "7/8" },
  { generators: [0o15, 0o13, 0o17], puncture: "110/011/101" },
];

test("the textbook's (7, 5) example, and the impulse response of (171, 133)", () => {
  expect(
    convolutionalCode({ generators: [0o7, 0o5] })
      .encode("1011")
      .join(""),
  ).toBe("111000010111");
  const response = convolutionalCode().encode("1");
  expect([0, 1].map((output) => response.filter((_, index) => index % 2 === output).join(""))).toEqual([
    "1111001",
    "1011011",
  ]);
});

test("puncturing to 3/4 sends X1 Y1 Y2 X3", () => {
  const message = randomBits(createRandom(1), 30);
  const kept = convolutionalCode()
    .encode(message)
    .filter((_, index) => [0, 1, 3, 4].includes(index % 6));
  expect(convolutionalCode({ puncture: "3/4" }).encode(message)).toEqual(kept);
});

test.each([
  ["none", 10],
  ["2/3", 6],
  ["3/4", 5],
  ["5/6", 4],
  ["7/8", 3],
])("with puncturing %s the free distance is %i, as DVB-S lists it", (puncture, free) => {
  const code = convolutionalCode({ puncture });
  const weights = allWords(12)
    .slice(1)
    .map((message) => code.encode(message).reduce((sum, bit) => sum + bit));
  expect(Math.min(...weights)).toBe(free);
});

test.each(SETTINGS)("%j finds what a search of all codewords finds, and fails on a tie", (settings) => {
  const code = convolutionalCode(settings);
  const messages = allWords(6);
  const words = messages.map((message) => code.encode(message));
  const random = createRandom(2);
  const outcomes = new Set();
  for (let trial = 0; trial < 100; trial++) {
    const received = randomBits(random, words[0].length);
    const distances = words.map((word) => distance(word, received));
    const least = Math.min(...distances);
    const result = code.decode(received);
    expect(distance(code.encode(result.message ?? result.guess), received)).toBe(least);
    expect(result.corrected).toBe(
      distances.indexOf(least) === distances.lastIndexOf(least) ? least : undefined,
    );
    outcomes.add(result.ok);
  }
  expect(outcomes.size).toBe(2);
});

test("(7, 5) corrects every pair of errors", () => {
  const code = convolutionalCode({ generators: [0o7, 0o5] });
  const word = code.encode("1011001110");
  expect(
    [...subsets(word.length, 2)].filter(
      (errors) => `${code.decode(flip(word, errors)).positions}` !== `${errors}`,
    ),
  ).toEqual([]);
});

test("soft values may have any scale, and some may be certain or erased", () => {
  const code = convolutionalCode();
  const random = createRandom(3);
  const message = randomBits(random, 500);
  const word = code.encode(message);
  const soft = awgnChannel({ ebN0: 3.5, rate: 0.5 }, random).send(word);
  for (let index = 0; index < 100; index++) soft[index] = index % 2 ? 0 : (1 - 2 * word[index]) * Infinity;
  for (const scale of [1e-30, 1, 1e30])
    expect(code.decodeSoft(Array.from(soft, (value) => value * scale)).message).toEqual(message);
  expect(
    code.decode(
      word.map((bit, index) => bit ^ Number(index < 9)),
      { erasures: Array(9).keys() },
    ).corrected,
  ).toBe(9);
  expect(code.decodeSoft(soft.fill(0)).ok).toBe(false);
  expect(() => code.decodeSoft(soft.fill(Number.NaN, 5, 6))).toThrow(/position 5 is not a number/);
  expect(() => code.decode("101")).toThrow(BadInputError);
});

test.each([{}, { puncture: "5/6" }, { generators: "7/5" }])(
  "the stage %j crosses windows, and agrees with the code",
  (options) => {
    const input = createRandom(4).bytes(3000);
    const subject = stage("convolutional", options);
    const generators = subject.options.generators.split("/").map((octal) => Number.parseInt(octal, 8));
    const encoded = subject.encode(input);
    expect(
      Buffer.compare(encoded, fromBits(convolutionalCode({ ...options, generators }).encode(toBits(input)))),
    ).toBe(0);
    const damaged = encoded.map((byte, index) => byte ^ (index % 20 === 0 ? 16 : 0));
    const { output, ...report } = repair(subject, damaged);
    expect(Buffer.compare(output, input)).toBe(0);
    expect(report).toEqual({ corrected: Math.ceil(encoded.length / 20), failed: 0 });
  },
);

test("the largest constraint length keeps its metrics in range", () => {
  const code = convolutionalCode({ generators: [0o46321, 0o51271, 0o70535, 0o63667, 0o73277, 0o76513] });
  const message = randomBits(createRandom(5), 200);
  const soft = Array.from(code.encode(message), (bit, index) => (1 - 2 * bit) * (index % 7 ? Infinity : -1));
  expect(code.decodeSoft(soft).message).toEqual(message);
});

test.each([
  [{ generators: [0o6, 0o5] }, /catastrophic/],
  [{ generators: [0o7, 0o5], puncture: "1/0" }, /with this puncturing are catastrophic/],
  [{ generators: [0o171] }, /2 to 8 generators/],
  [{ generators: [0, 0o5] }, /from 1 to 77777/],
  [{ generators: [1, 1] }, /no memory/],
  [{ puncture: "10/10" }, /sends nothing/],
  [{ puncture: "4/5" }, /one of the rates/],
])("refuses %j", (settings, reason) => {
  expect(() => convolutionalCode(settings)).toThrow(reason);
});

test("a result keeps its codeword when it is copied, as it is on the way out of a worker", () => {
  const code = convolutionalCode();
  const word = code.encode("1011");
  expect(structuredClone(code.decode(word)).codeword).toEqual(word);
});
