import { BadInputError, BadOptionsError, createRandom } from "@bitloom/core";
import { describe, expect, test } from "vitest";
import { allWords, flip, randomBits, repair, stage, subsets } from "../codes.fixture.js";
import { golayCode, hammingCode, repetitionCode } from "../index.js";

const CODES = [
  ["repetition 5", repetitionCode({ n: 5 })],
  ["repetition 4", repetitionCode({ n: 4 })],
  ...[1, 2, 4, 5, 11, 26, 64].flatMap((k) => [
    [`hamming ${k}`, hammingCode({ k })],
    [`extended hamming ${k}`, hammingCode({ k, extended: true })],
  ]),
  ["golay", golayCode()],
  ["extended golay", golayCode({ extended: true })],
];

describe.each(CODES)("%s", (_, code) => {
  const radius = (code.distance - 1) >> 1;
  const random = createRandom(1);

  test("corrects and locates every pattern within its radius", () => {
    const missed = [];
    for (let weight = 0; weight <= radius; weight++) {
      for (const errors of subsets(code.n, weight)) {
        const message = randomBits(random, code.k);
        const result = code.decode(flip(code.encode(message), errors));
        if (`${result.message} ${result.positions} ${result.corrected}` !== `${message} ${errors} ${weight}`)
          missed.push(errors);
      }
    }
    expect(missed).toEqual([]);
  });

  if (code.distance % 2 === 0)
    test("detects every pattern of one error more", () => {
      const word = code.encode(randomBits(random, code.k));
      expect([...subsets(code.n, radius + 1)].filter((errors) => code.decode(flip(word, errors)).ok)).toEqual(
        [],
      );
    });

  test("corrects e erasures and t errors when e + 2t is below the distance, and fails on more erasures", () => {
    const message = randomBits(random, code.k);
    const word = code.encode(message);
    for (let erased = 1; erased < code.distance; erased++) {
      const erasures = Array.from({ length: erased }, (_, index) => code.n - 1 - index);
      const errors = [...Array((code.distance - 1 - erased) >> 1).keys()];
      for (const pattern of allWords(erased)) {
        const received = flip(word, [...errors, ...erasures.filter((_, index) => pattern[index])]);
        expect(code.decode(received, { erasures }).message).toEqual(message);
      }
    }
    expect(code.decode(word, { erasures: Array(code.distance).keys() }).ok).toBe(false);
  });
});

describe("hamming", () => {
  test("the textbook's words", () => {
    const code = hammingCode();
    expect(code.encode("1001").join("")).toBe("0011001");
    expect(code.encode([1, 0, 1, 1]).join("")).toBe("0110011");
    expect(code.syndrome("1001110")).toBe(6);
    expect(code.decode("1001110").message.join("")).toBe("0100");
  });

  test("n is the least with 2^k (n + 1) <= 2^n", () => {
    for (let k = 1; k < 130; k++) {
      let n = k;
      while (n + 1 > 2 ** (n - k)) n++;
      expect(hammingCode({ k }).n).toBe(n);
    }
  });

  test("a syndrome past the end of a shortened code is a failure", () => {
    expect(hammingCode({ k: 2 }).decode("01010").ok).toBe(false);
  });

  test("the stage packs codewords end to end, and leaves out the unused bits of the last", () => {
    expect([...stage("hamming").encode(Uint8Array.of(0b1001_1011))]).toEqual([0b0011001_0, 0b110011_00]);
    expect(stage("hamming", { k: 120 }).encode(Uint8Array.of(1)).length).toBe(2);
  });

  test("a correction that falls on a bit that was never sent is a failure", () => {
    // Errors at positions 1 and 12 give the syndrome 13, and only 8 of the 11 data bits, up to position 12, exist.
    const received = Uint8Array.of(0b1000_0000, 0b0001_0000);
    expect(repair(stage("hamming", { k: 11 }), received, { bestEffort: true }).failed).toBe(1);
  });

  test("over two letters a byte is a bit, and the trace shows the checks and the syndrome", () => {
    const events = [];
    const context = { alphabetSize: 2, trace: (event) => events.push(event) };
    expect(
      stage("hamming")
        .encode(Uint8Array.of(1, 0, 0, 1), context)
        .join(""),
    ).toBe("0011001");
    expect(
      stage("hamming")
        .decode(Uint8Array.of(1, 0, 0, 1, 1, 1, 0), context)
        .join(""),
    ).toBe("0100");
    const checks = [
      { position: 1, covers: [1, 3, 5, 7], value: 0 },
      { position: 2, covers: [2, 3, 6, 7], value: 0 },
      { position: 4, covers: [4, 5, 6, 7], value: 1 },
    ];
    expect(events[0]).toEqual({ kind: "parity", word: "0011001", checks, syndrome: 0, bits: 7 });
    expect(events[1]).toMatchObject({ kind: "parity", word: "1001110", syndrome: 6 });
  });

  test("a text as long as a codeword is also explained as a received word", () => {
    const events = [];
    stage("hamming").encode(Uint8Array.of(1, 0, 0, 1, 1, 1, 0), {
      alphabetSize: 2,
      trace: (event) => events.push(event),
    });
    expect(events.at(-2)).toMatchObject({ kind: "parity", word: "1001110", syndrome: 6 });
    expect(events.at(-1).text).toMatch(/syndrome 6.*position 6 gives 1001100, which decodes to 0100/);
  });
});

test("the extended Golay code has its famous weights", () => {
  const code = golayCode({ extended: true });
  const counts = {};
  for (const message of allWords(12)) {
    const weight = code.encode(message).reduce((sum, bit) => sum + bit);
    counts[weight] = (counts[weight] ?? 0) + 1;
  }
  expect(counts).toEqual({ 0: 1, 8: 759, 12: 2576, 16: 759, 24: 1 });
});

test("refuses bad parameters and words", () => {
  expect(() => hammingCode({ k: 0 })).toThrow(BadOptionsError);
  expect(() => repetitionCode({ n: 2.5 })).toThrow(BadOptionsError);
  for (const message of ["100", "1002", "10 1", [1, 0, 0, 257], [1, 0, 0, 0.5], 9, undefined]) {
    expect(() => hammingCode().encode(message)).toThrow(BadInputError);
  }
});
