import { createRandom } from "@bitloom/core";
import { describe, expect, test } from "vitest";
import { allWords, distance, flip, pick, randomBits, stage, subsets } from "../codes.fixture.js";
import {
  awgnChannel,
  bcjr,
  convolutionalCode,
  fromBits,
  nrLdpcCode,
  polarCode,
  polarize,
  rayleighChannel,
  reedMullerCode,
  Simulation,
  toBits,
  turboCode,
} from "../index.js";
import { LDPC_VECTORS, POLAR_VECTORS, TURBO_VECTORS } from "./vectors.fixture.js";

const text = (bits) => bits?.join("");
const noisy = (code, message, ebN0, random) =>
  awgnChannel({ ebN0, rate: code.k / code.n }, random).send(code.encode(message));

test.each([
  ...LDPC_VECTORS.map((vector) => [nrLdpcCode, ...vector]),
  ...POLAR_VECTORS.map((vector) => [polarCode, ...vector]),
  ...TURBO_VECTORS.map((vector) => [turboCode, ...vector]),
])("vector %#, bit for bit", (make, settings, input, output) => {
  const code = make(settings);
  const word = code.encode(toBits(Buffer.from(input, "hex")).subarray(0, code.k));
  expect(Buffer.from(fromBits(word)).toString("hex")).toBe(output);
});

describe.each([
  ["turbo", turboCode, { k: 104 }],
  ["long turbo", turboCode, { k: 1024 }],
  ["punctured turbo", turboCode, { k: 512, n: 1024 }],
  ["max-log turbo", turboCode, { k: 512, algorithm: "max-log" }],
  ["5G LDPC", nrLdpcCode, { n: 600, k: 300 }],
  ["repeated and interleaved 5G LDPC", nrLdpcCode, { n: 1500, k: 100, bitsPerSymbol: 6 }],
  ["uplink polar", polarCode, { n: 200, k: 100 }],
  ["polar with parity checks", polarCode, { n: 300, k: 19 }],
  ["polar in two odd segments", polarCode, { n: 1201, k: 401 }],
  ["downlink polar", polarCode, { n: 216, k: 41, chain: "downlink" }],
  ["plain polar", polarCode, { n: 2048, chain: "plain", list: 1 }],
  ["Reed-Muller", reedMullerCode, { r: 3, m: 8, list: 2 }],
])("%s", (_, make, settings) => {
  const code = make(settings);
  const { n, k } = code;
  const random = createRandom(n);
  const message = randomBits(random, k);
  const codeword = code.encode(message);

  test("corrects soft values, errors and erasures, and says where", () => {
    const soft = noisy(code, message, 5, random);
    const result = code.decodeSoft(soft);
    expect([text(result.message), text(result.codeword)]).toEqual([text(message), text(codeword)]);
    expect(result.positions).toEqual(
      [...soft.keys()].filter((index) => soft[index] < 0 !== Boolean(codeword[index])),
    );
    const errors = pick(random, n, 4).sort((left, right) => left - right);
    expect(code.decode(flip(codeword, errors))).toMatchObject({ ok: true, positions: errors });
    const erasures = pick(random, n, 25);
    expect(text(code.decode(flip(codeword, erasures), { erasures }).message)).toBe(text(message));
    expect(text(code.decodeSoft(Array.from(codeword, (bit) => (bit ? -Infinity : Infinity))).message)).toBe(
      text(message),
    );
  });

  test("does not vouch for noise, for silence, or for fewer bits than a message has", () => {
    const trials = Array.from({ length: 10 }, () =>
      code.decodeSoft(Float32Array.from(codeword, () => 2 * random.gaussian())),
    );
    expect(trials.filter(({ ok }) => ok).length).toBeLessThanOrEqual(k < 20 ? 2 : 0);
    expect(code.decodeSoft(new Float32Array(n)).ok).toBe(false);
    for (const word of [codeword, new Uint8Array(n)])
      expect(code.decode(word, { erasures: pick(random, n, n - k + 1) }).ok).toBe(false);
    expect(() => code.decodeSoft(new Float32Array(n).fill(Number.NaN))).toThrow(/not a number/);
  });
});

test.each([
  // `most` is the published rate 0.15 dB earlier.
  ["turbo", { k: 1024 }, rayleighChannel, 1.8, 0.28, 150],
  ["turbo", { k: 2048, iterations: 8 }, awgnChannel, 0.45, 0.176, 100],
  ["ldpc-nr", { n: 1024, k: 512, iterations: 10 }, awgnChannel, 1.65, 0.0738, 600],
  ["polar", { n: 128, k: 64 }, awgnChannel, 2.15, 0.103, 1500],
  ["polar", { n: 1024, k: 512, list: 1, chain: "plain" }, awgnChannel, 1.95, 0.179, 500],
  ["reed-muller", { r: 3, m: 7, list: 8 }, awgnChannel, 1.65, 0.152, 1000],
  ["bch", { n: 255, k: 191 }, awgnChannel, 4.35, 0.157, 1000],
  ["rs", { m: 7, parity: 16 }, awgnChannel, 5.55, 0.153, 400],
])("%s %o is within 0.15 dB of its published curve", (id, options, open, ebN0, most, frames) => {
  const channel = (random, rate) => open({ ebN0, rate }, random);
  const { frameErrors } = new Simulation([stage(id, options)]).run({ channel, seed: 1, frames });
  expect(frameErrors).toBeGreaterThan(0);
  expect(frameErrors / frames).toBeLessThan(most);
});

test("codes that share a kernel do not disturb each other", () => {
  const codes = [
    turboCode({ k: 40 }),
    turboCode({ k: 2048 }),
    polarCode({ n: 64, k: 20 }),
    polarCode({ n: 900 }),
    nrLdpcCode({ k: 50 }),
    nrLdpcCode(),
  ];
  const random = createRandom(2);
  for (const code of [...codes, ...codes]) {
    const message = randomBits(random, code.k);
    expect(text(code.decodeSoft(noisy(code, message, 7, random)).message)).toBe(text(message));
  }
});

test("every lifting size of both graphs gives words that meet the decoder's checks", () => {
  const sizes = [2, 3, 5, 7, 9, 11, 13, 15]
    .flatMap((base) => [0, 1, 2, 3, 4, 5, 6, 7].map((power) => base << power))
    .filter((z) => z <= 384);
  expect(sizes).toHaveLength(51);
  for (const z of sizes) {
    for (const [baseGraph, k] of [
      [1, 22 * z],
      [2, 10 * z],
    ]) {
      const code = nrLdpcCode({ n: k + 4 * z, k, baseGraph, z });
      const word = code.encode(randomBits(createRandom(z), k));
      expect(code.decode(word).corrected).toBe(0);
    }
  }
});

test("a redundancy version starts further round the same buffer", () => {
  const message = randomBits(createRandom(3), 640);
  const whole = nrLdpcCode({ n: 3200, k: 640, z: 72 }).encode(message);
  // Version 2 starts at 25 z, of which 80 bits are fillers.
  expect(text(nrLdpcCode({ n: 1000, k: 640, z: 72, redundancyVersion: 2 }).encode(message))).toBe(
    text(whole.subarray(1720, 2720)),
  );
});

test("turbo's first parity stream is the recursive code that bcjr decodes", () => {
  const message = randomBits(createRandom(4), 40);
  const word = turboCode({ k: 40 }).encode(message);
  const settings = { generators: ["13", "15"], feedback: "13" };
  const first = [...word.subarray(0, 120).filter((_, index) => index % 3 < 2), ...word.subarray(120, 126)];
  expect([...convolutionalCode(settings).encode(message)]).toEqual(first);
  expect([...bcjr(settings)(first.map((bit) => 1 - 2 * bit))].map((value) => Number(value < 0))).toEqual([
    ...message,
  ]);
});

test("turbo's rate matching sends each bit once a lap, from the third column of the message", () => {
  // With k = 40 there are 2 rows and 20 blanks. Columns 8, 24, 4 and 20 hold the bits 20; 4, 36; 16; and 0, 32.
  const code = turboCode({ k: 40, n: 264 });
  for (const [place, bit] of [20, 4, 36, 16, 0, 32].entries()) {
    const message = flip(new Uint8Array(40), [bit]);
    const word = code.encode(message);
    expect(word.subarray(0, 6)).toEqual(flip(new Uint8Array(6), [place]));
    expect(word.subarray(132)).toEqual(word.subarray(0, 132));
    expect(word.slice(132).sort()).toEqual(turboCode({ k: 40 }).encode(message).sort());
  }
});

test("max-log takes soft values on any scale", () => {
  const code = turboCode({ k: 1024, algorithm: "max-log" });
  const soft = noisy(code, new Uint8Array(1024), 1.5, createRandom(6));
  for (const scale of [1e-6, 500])
    expect(code.decodeSoft(soft.map((value) => scale * value)).message?.includes(1)).toBe(false);
});

test("a list as long as the code has words finds the likeliest, for any frozen set", () => {
  const random = createRandom(5);
  for (let trial = 0; trial < 150; trial++) {
    const code = polarCode({ n: 16, frozen: pick(random, 16, 10), list: 64 });
    const soft = Float32Array.from({ length: 16 }, () => random.gaussian());
    const fit = (message) =>
      code.encode(message).reduce((sum, bit, index) => sum + (1 - 2 * bit) * soft[index], 0);
    const { message, guess } = code.decodeSoft(soft);
    expect(fit(message ?? guess)).toBeCloseTo(Math.max(...allWords(6).map(fit)), 4);
  }
});

test("RM(1, 4) has 30 words of weight 8, corrects 3 errors, and refuses 4", () => {
  const code = reedMullerCode({ r: 1, m: 4, list: 1 });
  const words = allWords(5).map(code.encode);
  expect(words.filter((word) => distance(word, words[0]) === 8)).toHaveLength(30);
  for (const errors of subsets(16, 3)) expect(code.decode(flip(words[21], errors)).positions).toEqual(errors);
  expect([...subsets(16, 4)].some((errors) => code.decode(flip(words[21], errors)).ok)).toBe(false);
});

test("polarization keeps the erasure channel's capacity, and gives Arikan's figures", () => {
  const { reliability, order } = polarize({ n: 8, erasure: 0.5 });
  expect([...reliability].map((value) => Math.round(256 * Math.exp(-value)))).toEqual([
    255, 225, 207, 81, 175, 49, 31, 1,
  ]);
  expect(order).toEqual([0, 1, 2, 4, 3, 5, 6, 7]);
  expect(polarize({ n: 16, esN0: 0 }).order.slice(-5).sort()).toEqual([11, 13, 14, 15, 7]);
});

test.each([
  [() => turboCode({ k: 1000 }), /nearest are 992 and 1008/],
  [() => turboCode({ k: 7000 }), /nearest is 6144/],
  [() => nrLdpcCode({ k: 9000 }), /from 1 to 8,448/],
  [() => nrLdpcCode({ k: 100, z: 17 }), /nearest are 16 and 18/],
  [() => nrLdpcCode({ n: 20_000, k: 4000 }), /baseGraph=1, or an n of at most 15999/],
  [() => stage("ldpc-nr", { n: 1010, k: 1000 }), /nearest n that works is 10\d\d/],
  [() => polarCode({ n: 70, k: 64 }), /from 75 to/],
  [() => polarCode({ k: 11 }), /from 12 to 1,706/],
  [() => polarCode({ n: 100, chain: "plain" }), /nearest are 64 and 128/],
  [() => polarCode({ n: 4, frozen: [1, 1, 0, 0] }), /not a mask/],
  [() => reedMullerCode({ r: 4, m: 3 }), /from 0 to 3/],
])("refuses %s", (make, reason) => expect(make).toThrow(reason));
