import { createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { flip, pick, randomBits, subsets } from "../codes.fixture.js";
import { extensionField } from "../galois/extension-field.js";
import { bchCode } from "../index.js";
import { algebraicFinder } from "./algebraic.js";
import { bchFinder } from "./kernel.js";

test.each([
  // Lin and Costello's table, in octal.
  [15, 5, 3, "2467"],
  [31, 21, 2, "3551"],
  [31, 11, 5, "5423325"],
  [63, 45, 3, "1701317"],
  [127, 113, 2, "41567"],
  [255, 223, 4, "75626641375"],
])("BCH(%i, %i) corrects %i, with the generator %s", (n, k, t, generator) => {
  expect(bchCode({ n, k })).toMatchObject({ t, generator: BigInt(`0o${generator}`) });
  expect(bchCode({ n, t }).k).toBe(k);
});

test("POCSAG's idle word and a QR code's version 7", () => {
  const value = (code, message) =>
    Number.parseInt(code.encode(message.toString(2).padStart(code.k, "0")).join(""), 2);
  expect(value(bchCode({ n: 31, k: 21 }), 0x7a89c197 >> 11)).toBe(0x7a89c197 >> 1);
  expect(value(bchCode({ n: 18, generator: 0x1f25 }), 7)).toBe(0x7c94);
});

test.each([
  { n: 3, k: 1 },
  { n: 63, k: 7 },
  { n: 255, k: 191 },
  { n: 700, t: 19 },
  { n: 4095, t: 9 },
  { n: 32_400, k: 32_208, m: 16 },
])("%o corrects up to its radius, and erasures too", (settings) => {
  const code = bchCode(settings);
  const random = createRandom(code.n);
  const word = code.encode(randomBits(random, code.k));
  for (let count = 0; count <= code.t; count++) {
    const errors = pick(random, code.n, count).sort((left, right) => left - right);
    expect(code.decode(flip(word, errors)).positions).toEqual(errors);
  }
  const erasures = pick(random, code.n, 2 * code.t);
  expect(code.decode(flip(word, erasures), { erasures }).codeword.join("")).toBe(word.join(""));
  expect(() => code.decode(word.with(1, 2))).toThrow(/has 2 at position 1/);
});

test("the kernel and its twin agree, beyond the radius too", () => {
  const field = extensionField(6, 0x43);
  const random = createRandom(1);
  for (const [n, t] of [
    [63, 2],
    [50, 3],
    [63, 10],
  ]) {
    const [kernel, twin] = [bchFinder(field, n, t), algebraicFinder(field, n, t)];
    const words = Array.from({ length: 400 }, () =>
      flip(new Uint8Array(n), pick(random, n, random.below(t + 4))),
    );
    expect(words.map(kernel)).toEqual(words.map(twin));
  }
});

test.each([
  ["Golay's", 23, 0xc75, 7],
  ["a Hamming code on another polynomial", 31, 0x3d, 3],
  ["the mirror of BCH(31, 21)", 31, 0x4b7, 5],
  ["a parity check", 20, 0x3, 2],
  ["a CRC-16", 100, 0x11021, 4],
])("from a generator alone: %s", (_, n, generator, distance) => {
  const code = bchCode({ n, generator });
  expect(code.distance).toBe(distance);
  const word = code.encode(randomBits(createRandom(n), code.k));
  for (const errors of [...subsets(n, code.t)].slice(0, 200))
    expect(code.decode(flip(word, errors)).positions).toEqual(errors);
  if (distance % 2 === 0) expect(code.decode(flip(word, [1, 5].slice(0, distance / 2))).ok).toBe(false);
});

test.each([
  [{ n: 255, k: 190 }, /nearest are 187 and 191/],
  [{ n: 32_400, k: 32_208 }, /With m=16/],
  [{ n: 255, k: 191, t: 3 }, /leave k=231/],
  [{ n: 255, polynomial: 0x11b }, /not primitive/],
  [{ n: 15, generator: 0x536 }, /odd integer/],
])("refuses %o", (settings, reason) => expect(() => bchCode(settings)).toThrow(reason));
