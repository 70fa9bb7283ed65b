import { CorruptDataError, createRandom, UncorrectableError } from "@bitloom/core";
import { checkCodec } from "@bitloom/core/testing";
import { describe, expect, test } from "vitest";
import { fromBits, toBits } from "./bits.js";
import { randomBits, repair, stage } from "./codes.fixture.js";
import plugin from "./plugin.js";

const cases = plugin.codecs.flatMap(({ id, examples }) => [{}, ...examples].map((options) => [id, options]));
const codes = cases.filter(([id]) => id !== "interleave");

test.each(plugin.codecs)("$id conforms", (codec) => {
  // Damaged LDPC words run to the last iteration.
  const options = {
    ldpc: [{ iterations: 3 }, { n: 1296, k: 1080, iterations: 3 }],
    "ldpc-nr": [{ k: 100, iterations: 5 }],
    turbo: [{ k: 40 }],
    polar: [{ list: 2 }],
    "reed-muller": [{ list: 2 }],
    convolutional: [
      {},
      { generators: "7/5" },
      { puncture: "3/4" },
      { generators: "13/15", feedback: "13", k: 100 },
    ],
  }[codec.id];
  expect(checkCodec(codec, { options, maxLength: codec.id === "rs" ? 512 : 45 })).toEqual([]);
});

describe.each(codes)("%s %o", (id, options) => {
  const subject = stage(id, options);

  test("every length has its own encoded length, and the others are refused", () => {
    let previous = -1;
    for (const size of Array(id === "rs" ? 230 : 70).keys()) {
      const { length } = subject.encode(new Uint8Array(size));
      expect(length).toBeGreaterThan(previous);
      if (length > previous + 1)
        expect(() => subject.decode(new Uint8Array(length - 1))).toThrow(CorruptDataError);
      previous = length;
    }
  });

  test.skipIf(id === "crc")("a flipped bit is corrected and counted wherever it falls", () => {
    const input = createRandom(1).bytes(5);
    const encoded = subject.encode(input);
    const step = encoded.length > 40 ? (encoded.length >> 2) | 7 : 1;
    for (let bit = 8 * encoded.length - 1; bit >= 0; bit -= step) {
      const damaged = encoded.slice();
      damaged[bit >> 3] ^= 128 >> (bit & 7);
      expect(repair(subject, damaged)).toEqual({ output: input, corrected: 1, failed: 0 });
    }
  });

  test("the bits of its trace add up", () => {
    let bits = 0;
    const encoded = subject.encode(createRandom(2).bytes(30), {
      trace: (event) => (bits += event.bits ?? 0),
    });
    expect(Math.ceil(bits / 8)).toBe(encoded.length);
  });
});

test.each([
  ["rs", {}],
  ["ldpc", {}],
  ["ldpc-nr", {}],
  ["turbo", {}],
  ["polar", {}],
  ["reed-muller", {}],
  ["bch", {}],
  ["crc", {}],
  ["convolutional", {}],
  ["hamming", { extended: true }],
  ["golay", { extended: true }],
  ["repetition", { n: 4 }],
])("%s %o refuses garbage, unless a best guess is wanted", (id, options) => {
  const subject = stage(id, options);
  const garbage = createRandom(3).bytes(subject.encode(new Uint8Array(300)).length);
  expect(() => subject.decode(garbage)).toThrow(UncorrectableError);
  const { output, failed } = repair(subject, garbage, { bestEffort: true });
  expect(output.length).toBe(300);
  expect(failed).toBeGreaterThan(0);
});

test("rs+interleave+convolutional survives 2% of wrong bits and a burst, at either end", () => {
  const stages = ["rs", "interleave", "convolutional"].map((id) => stage(id));
  const random = createRandom(4);
  const input = random.bytes(8000);
  const encoded = stages.reduce((bytes, { encode }) => encode(bytes), input);
  for (const start of [0, 9000, encoded.length - 400]) {
    const damaged = encoded.slice();
    for (let flip = 0; flip < 0.16 * damaged.length; flip++)
      damaged[random.below(damaged.length)] ^= 1 << random.below(8);
    damaged.set(random.bytes(400), start);
    const output = stages.reduceRight(
      (bytes, { decode }, index) => decode(bytes, { bestEffort: index > 0 }),
      damaged,
    );
    expect(Buffer.compare(output, input)).toBe(0);
  }
});

test("bad options are refused by the schema, with the reason", () => {
  expect(() => stage("rs", { polynomial: 0x11b })).toThrow(/not primitive/);
  expect(() => stage("rs", { n: 32 })).toThrow(/must be below the length/);
  expect(() => stage("ldpc", { k: 500 })).toThrow(/k is one of 324, 432, 486, 540/);
  expect(() => stage("convolutional", { generators: "6/5" })).toThrow(/catastrophic/);
  expect(() => stage("convolutional", { generators: "171/139" })).toThrow(/octal/);
});

test("a standard stands for its parameters, and other options override it", () => {
  const ccsds = { parity: 32, n: 255, polynomial: 0x187, firstRoot: 112, rootStep: 11, dualBasis: true };
  expect(stage("rs", { standard: "ccsds" }).options).toEqual(ccsds);
  expect(stage("rs", { standard: "ccsds", parity: 16 }).options.firstRoot).toBe(120);
  expect(stage("rs", { standard: "dvb" }).encode(new Uint8Array(188)).length).toBe(204);
});

describe("over the alphabet {0, 1}", () => {
  const binary = { alphabetSize: 2 };

  const bitwise = cases.filter(([id]) => id !== "rs");

  test("rs takes each letter as a byte, and says so", () => {
    const steps = [];
    const input = Uint8Array.of(1, 0, 1);
    expect(stage("rs").encode(input, { ...binary, trace: (step) => steps.push(step) })).toEqual(
      stage("rs").encode(input),
    );
    expect(steps[0].text).toMatch(/each letter as a whole byte/);
  });

  test.each(bitwise)("%s %o writes the bits that it would write as bytes", (id, options) => {
    const subject = stage(id, options);
    const input = createRandom(5).bytes(9);
    const bits = subject.encode(toBits(input), binary);
    expect(fromBits(bits)).toEqual(subject.encode(input));
  });

  test.each([...bitwise, ["interleave", { width: 2, depth: 2 }]])(
    "%s %o takes any number of bits",
    (id, options) => {
      const subject = stage(id, options);
      for (const length of [0, 1, 7, 43]) {
        const input = randomBits(createRandom(length), length);
        let traced = 0;
        const encoded = subject.encode(input, { ...binary, trace: ({ bits = 0 }) => (traced += bits) });
        expect(traced).toBe(encoded.length);
        if (id !== "interleave" && id !== "crc" && length > 0) encoded[length - 1] ^= 1;
        expect(subject.decode(encoded, binary)).toEqual(input);
      }
    },
  );

  test("a trace says what is sent of a shortened Hamming word", () => {
    const steps = [];
    const sent = stage("hamming").encode(Uint8Array.of(1, 0), {
      ...binary,
      trace: (step) => steps.push(step),
    });
    expect(sent.join("")).toBe("11100");
    expect(steps).toMatchObject([
      { word: "1110000", bits: 5 },
      { text: expect.stringMatching(/sent as 11100\./) },
    ]);
  });
});
