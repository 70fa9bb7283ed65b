import { integerCodeIds } from "@bitloom/bitio";
import { BadInputError, BitloomError, createRandom, TruncatedDataError } from "@bitloom/core";
import { checkCodec, checkModel, sampleText } from "@bitloom/core/testing";
import { describe, expect, test } from "vitest";
import { EXHAUSTIVE } from "../../../test/sweep.fixture.js";
import plugin, {
  decodeHuffman,
  decodeRans,
  decodeTans,
  encodeHuffman,
  encodeRans,
  encodeTans,
} from "./index.js";
import { PROVERB, sum, traced } from "./textbook.fixture.js";

const stage = (id) => plugin.codecs.find((codec) => codec.id === id);
const variants = plugin.codecs.flatMap((codec) =>
  [{}, ...(codec.examples ?? [])].map((options) => [codec.id, options]),
);
const bitsOf = (bytes) => Array.from(bytes, (byte) => byte.toString(2).padStart(8, "0")).join("");

test.each(plugin.models)("the model $id conforms", (model) => expect(checkModel(model)).toEqual([]));

describe.each(variants)("%s %j", (id, options) => {
  const codec = stage(id);

  test("conforms", () =>
    expect(checkCodec(codec, { options: [options], maxLength: EXHAUSTIVE ? undefined : 1100 })).toEqual([]));

  test.each([
    ["the proverb", PROVERB, 256],
    ["three letters", Uint8Array.of(1, 2, 1, 0, 1, 1, 1, 2), 3],
    ["one letter", new Uint8Array(9), 1],
  ])("traces %s with bits that add up to the payload", (_name, input, alphabetSize) => {
    const { encoded, decoded, bits, events } = traced(codec, input, options, { alphabetSize });
    expect(decoded).toEqual(input);
    expect(Math.ceil(bits / 8 - 1e-9) + 0).toBeCloseTo(encoded.length - 1);
    const words = events.filter(({ kind }) => kind !== "codeword").map(({ word }) => word ?? "");
    // The fast Huffman format fills its bytes from the low end.
    const written =
      id === "huffman" && !options.table
        ? [...bitsOf(encoded.toReversed())].reverse().join("")
        : bitsOf(encoded);
    expect(written).toContain(words.join(""));
  });

  test("refuses a symbol outside the alphabet, and data that is cut or runs on", () => {
    expect(() => traced(codec, Uint8Array.of(0, 5), options, { alphabetSize: 5 })).toThrow(BadInputError);
    const { encoded } = traced(codec, PROVERB, options);
    const decode = (bytes) => codec.decode(bytes, codec.options?.parse(options) ?? {}, {});
    for (let length = 0; length < encoded.length; length++) {
      expect(() => decode(encoded.subarray(0, length))).toThrow(BitloomError);
    }
    expect(() => decode(Uint8Array.of(...encoded, 0))).toThrow(BitloomError);
  });
});

test("two-pass Huffman gives the textbook's 178 bits of text, and 327 with the tree", () => {
  for (const table of ["lengths", "tree", "levels"]) {
    const { ofKind } = traced(stage("huffman"), PROVERB, { table });
    expect(sum(ofKind("symbol").map(({ bits }) => bits))).toBe(178);
    const nodes = ofKind("node");
    const depthOf = (id) =>
      id === 28 ? 0 : 1 + depthOf(nodes.find(({ children }) => children?.includes(id)).id);
    expect(ofKind("codeword").map(({ word }) => word.length)).toEqual(
      nodes.slice(0, 15).map(({ id }) => depthOf(id)),
    );
  }
  expect(traced(stage("huffman"), PROVERB, { table: "tree" }).bits).toBe(327);
});

test("intcode gives byte 0 the first word of every code", () => {
  const words = (input, options) =>
    traced(stage("intcode"), input, options)
      .ofKind("symbol")
      .map(({ word }) => word);
  expect(words(Uint8Array.of(0, 1, 5), { code: "levenshtein" })).toEqual(["0", "10", "1110001"]);
  expect(words(Uint8Array.of(0, 20), { code: "monotone" })).toEqual(["0", "111100101"]);
  expect(words(Uint8Array.of(0, 255, 1), { code: "unary", signed: true })).toEqual(["0", "10", "110"]);
  expect(words(Uint8Array.of(21, 21, 21), { code: "golomb" })[0]).toHaveLength(6);
  const all = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  for (const code of integerCodeIds()) {
    for (const signed of [false, true])
      expect(traced(stage("intcode"), all, { code, signed }).decoded).toEqual(all);
  }
  expect(stage("intcode").options.safeParse({ code: "unary", m: 3 }).success).toBe(false);
});

describe.each([
  ["Huffman", encodeHuffman, decodeHuffman, 0.04],
  ["rANS", encodeRans, decodeRans, 0.004],
  ["tANS", encodeTans, decodeTans, 0.008],
])("%s", (_name, encode, decode, excess) => {
  const text = sampleText(300_000);

  test("restores messages around the sizes where blocks and lanes change", () => {
    for (const source of [text, createRandom(1).bytes(270_000), new Uint8Array(270_000)]) {
      for (const length of [1023, 1024, 1027, 1037, 131_071, 131_072, 131_073, 132_100, 262_144, 270_000]) {
        const input = source.subarray(0, length);
        expect(Buffer.compare(decode(encode(input)), input)).toBe(0);
      }
    }
  });

  test("restores a block made of the rarest symbols", () => {
    const input = new Uint8Array(20_000_000);
    input.set(createRandom(2).bytes(131_072), 131_072);
    expect(Buffer.compare(decode(encode(input)), input)).toBe(0);
  });

  test("comes close to the entropy", () => {
    const counts = new Array(256).fill(0);
    for (const byte of text) counts[byte]++;
    const entropy = sum(counts.filter(Boolean).map((count) => count * Math.log2(text.length / count))) / 8;
    expect(encode(text).length / entropy - 1).toBeLessThan(excess);
  });

  test("meets damage in a long message with a typed error, or with output of the stated length", () => {
    const random = createRandom(3);
    const encoded = encode(text.subarray(0, 140_000));
    for (let trial = 0; trial < 150; trial++) {
      const damaged = encoded.slice();
      damaged.set(random.bytes(3), 3 + random.below(trial % 2 ? 60 : encoded.length - 6));
      try {
        expect(decode(damaged)).toHaveLength(140_000);
      } catch (error) {
        expect(error).toBeInstanceOf(BitloomError);
      }
    }
    expect(() => decode(encoded.subarray(0, -1))).toThrow(TruncatedDataError);
    expect(() => encode("text")).toThrow(BadInputError);
  });
});
