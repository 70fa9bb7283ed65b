import { expect, test } from "vitest";
import { checkCodec, checkModel } from "./index.js";

const copy = (input) => new Uint8Array(input);
const codec = (parts) => ({
  id: "test/codec",
  role: "transform",
  summary: "",
  encode: copy,
  decode: copy,
  ...parts,
});
const shared = new Uint8Array(100_000);
const intoShared = (input) => {
  shared.set(input);
  return shared.subarray(0, input.length);
};
const withLength = (input) =>
  Uint8Array.from([input.length, input.length >> 8, input.length >> 16, ...input]);
const lengthOf = (input) => input[0] | (input[1] << 8) | (input[2] << 16);

test("a sound codec passes", () => expect(checkCodec(codec({}))).toEqual([]));

test("what would check nothing is refused", () => {
  expect(() => checkCodec({ name: "plugin", codecs: [codec({})] })).toThrow("not a whole plugin");
  expect(() => checkModel(undefined)).toThrow("has no id");
  for (const options of [[], { level: 1 }]) expect(() => checkCodec(codec({}), { options })).toThrow("array");
});

test.each([
  ["round trip", { encode: (input) => input.filter((byte) => byte !== 255) }],
  ["round trip", { encode: (input) => (input.length > 0 ? copy(input) : Uint8Array.of(0)) }],
  ["round trip", { encode: (input) => copy(input.subarray(0, 65_536)) }],
  ["round trip", { encode: (input) => [...input] }],
  [
    "input is not modified",
    { encode: (input) => copy(input.reverse()), decode: (input) => input.toReversed() },
  ],
  ["views with an offset", { encode: (input) => copy(new Uint8Array(input.buffer)) }],
  ["input is not kept", { encode: (input) => input.slice() }],
  [
    "offered memory",
    {
      encode: (input, _options, { allocate = (size) => new Uint8Array(size) }) =>
        allocate(input.length).map((old, index) => old | input[index]),
    },
  ],
  ["calls are independent", { encode: intoShared }],
  [
    "damaged input",
    {
      encode: withLength,
      decode: (input) => copy(new Uint8Array(input.buffer, input.byteOffset + 3, lengthOf(input))),
    },
  ],
  [
    "output limit",
    {
      encode: (input) =>
        input.length === 600 && !input.some(Boolean) ? Uint8Array.of(0) : Uint8Array.of(1, ...input),
      decode: (input) => (input[0] === 0 ? new Uint8Array(600) : copy(input.subarray(1))),
    },
  ],
  ["round trip", { encode: () => Promise.reject(new Error("later")) }],
  ["declarations", { elementSize: () => "four" }],
  ["declarations", { maxBlockSize: () => 0 }],
  ["declarations", { memory: () => undefined }],
  ["tracing", { encode: (input, _, { trace }) => (trace ? input.toReversed() : copy(input)) }],
])("a codec that breaks the rule %j is caught (%#)", (rule, parts) => {
  expect(checkCodec(codec(parts)).map((failure) => failure.rule)).toContain(rule);
});

const uniform = (parts) => ({
  id: "test/model",
  summary: "",
  create: (_, { alphabetSize }) => ({
    encode: (symbol, coder) => coder.encode(2 * symbol, 2, 2 * alphabetSize),
    decode(coder) {
      const symbol = coder.target(2 * alphabetSize) >> 1;
      coder.consume(2 * symbol, 2, 2 * alphabetSize);
      return symbol;
    },
    ...parts(alphabetSize),
  }),
});

test("a sound model passes", () => expect(checkModel(uniform(() => ({})))).toEqual([]));

test.each([
  ["an empty interval", (size) => ({ encode: (symbol, coder) => coder.encode(2 * symbol, 0, 2 * size) })],
  ["too large a total", () => ({ encode: (symbol, coder) => coder.encode(2 * symbol, 2, 2 ** 25) })],
  ["a decoder that consumes nothing", (size) => ({ decode: (coder) => coder.target(2 * size) >> 1 })],
])("a model with %s is caught", (_, parts) => {
  expect(checkModel(uniform(parts)).map((failure) => failure.rule)).toContain("round trip");
});
