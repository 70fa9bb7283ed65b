import {
  BadInputError,
  BadOptionsError,
  defineCodec,
  defineModel,
  LimitExceededError,
  PluginError,
} from "@bitloom/core";
import { expect, test } from "vitest";
import { explain, Registry, readMessage, tabulate } from "../index.js";

const same = (input) => input.slice();
const codec = (id, role, encode, more = {}) =>
  defineCodec({ id, role, summary: id, encode, decode: same, ...more });
/** Gives the symbol 0 three quarters, and has no trace. */
const biased = defineModel({
  id: "biased",
  summary: "",
  create: () => ({
    encode: (symbol, coder) => (symbol === 0 ? coder.encode(0, 3, 4) : coder.encode(3, 1, 4)),
  }),
});
const registry = new Registry().register({
  name: "test",
  models: [
    biased,
    defineModel({
      id: "faulty",
      summary: "",
      create: () => ({ encode: (_, coder) => coder.encode(0, 0, 4) }),
    }),
  ],
  codecs: [
    codec("reverse", "transform", (input) => input.toReversed()),
    codec("sum", "protect", (input) => Uint8Array.of(...input, 7 * input[0] + input[1])),
    codec("twice", "protect", (input, _, { alphabetSize }) =>
      alphabetSize === 2 ? Uint8Array.from([...input, ...input]) : Uint8Array.of(255),
    ),
  ],
  presets: [{ id: "pick", summary: "", pipeline: "store", select: () => ["reverse"] }],
});

/** The tables of a stage that emits these events on a text. */
function laidOut(text, events, letters) {
  const replay = codec("replay", "compress", (input, _, { trace }) => {
    events.forEach(trace);
    return same(input);
  });
  const message = readMessage(text, letters);
  const explanation = explain(
    new Registry().register({ name: "test", codecs: [replay] }),
    "replay",
    message.symbols,
    message,
  );
  const [{ tables, results }] = tabulate(explanation, message.alphabet);
  return {
    tables: tables.map(({ head, rows }) => [head, ...rows].map((row) => row.join("|"))),
    results: Object.fromEntries(results),
  };
}

test("a model with no trace is explained from its intervals, alone or after other stages", () => {
  const { stages, information, bits } = explain(registry, "reverse+biased", Uint8Array.of(0, 0, 1), {
    alphabetSize: 2,
  });
  expect(information).toBeCloseTo(Math.log2(64 / 9), 12);
  expect(bits).toBe(4);
  expect(stages[1].steps.map(({ probability }) => probability.join("/"))).toEqual(["1/4", "3/4", "3/4"]);
});

test("a stage with no trace counts its whole output, and a preset shows what it picked", () => {
  expect(explain(registry, "pick", Uint8Array.of(1, 2))).toMatchObject({
    pipeline: "reverse",
    bits: 16,
    stages: [{ output: [2, 1], steps: [], itemised: false }],
  });
});

test("bits stay bits from one channel code to the next", () => {
  expect(explain(registry, "twice+twice", Uint8Array.of(1, 0), { alphabetSize: 2 }).bits).toBe(8);
});

test("a channel code over bytes writes bytes, even when they are all zeros", () => {
  expect(explain(registry, "sum", Uint8Array.of(0, 0), { alphabetSize: 2 })).toMatchObject({
    bits: 24,
    stages: [{ output: [0, 0, 0], outputAlphabetSize: 256 }],
  });
});

test.each([{ kind: "codeword" }, { kind: "note", bits: "8" }, null])(
  "the step %j is its codec's fault",
  (step) => {
    expect(() => laidOut("a", [step])).toThrow(
      expect.objectContaining({ code: "PLUGIN_FAULT", message: expect.stringMatching(/^replay .*traced/) }),
    );
  },
);

test("escapes share their letter's row", () => {
  const step = { kind: "symbol", position: 1, symbol: 1 };
  const { tables } = laidOut(
    "ab",
    [
      { ...step, context: [0], escape: true, probability: [1, 2], bits: 1 },
      { ...step, context: [], probability: [1, 4], bits: 2 },
    ],
    "ab",
  );
  expect(tables).toEqual([
    ["at|letter|context|escapes|coded in|probability|bits", "2|b|a|1/2|(empty)|1/4|3"],
  ]);
});

test("a model's step and the coder's interval share a row", () => {
  const { tables, results } = laidOut("a", [
    { kind: "interval", position: 0, symbol: 97, low: 0.5, high: 0.75, share: [0.5, 0.75], word: "10" },
    { kind: "symbol", position: 0, symbol: 97, probability: [1, 4], bits: 2 },
  ]);
  expect(tables).toEqual([
    ["at|letter|probability|share|interval|code|bits", "1|a|1/4|[0.5, 0.75)|[0.5, 0.75)|10|2"],
  ]);
  expect(results.code).toBe("10");
});

test("the cost of the letters is told apart from the side information", () => {
  const { results } = laidOut("a", [
    { kind: "note", text: "the table", bits: 9 },
    { kind: "symbol", position: 0, symbol: 97, word: "01", bits: 2 },
  ]);
  expect(results).toMatchObject({
    "code, without the notes": "01",
    "sum of the steps": "11 bits = 2 + 9 in the notes",
  });
});

test("every other kind of event has its table, and notes come last", () => {
  const { tables, results } = laidOut("ab", [
    { kind: "note", text: "the tree", bits: 2.5 },
    { kind: "node", id: 0, weight: 1, symbol: 97 },
    { kind: "node", id: 1, weight: 2, symbol: 98 },
    { kind: "node", id: 2, weight: 3, children: [0, 1] },
    { kind: "codeword", symbols: [97], weight: 1, word: "01" },
    {
      kind: "phrase",
      position: 0,
      symbols: [97, 98],
      index: 1,
      literals: 1,
      entry: { index: 2, symbols: [97, 98] },
    },
    { kind: "rotation", row: 1, position: 1, symbol: 97, original: false },
    { kind: "rank", position: 1, symbol: 98, rank: 1, stack: [97, 98] },
    { kind: "parity", word: "111", checks: [{ position: 1, covers: [1, 3], value: 1 }], syndrome: 0 },
    { kind: "row", position: 0, cells: { state: 7 } },
    { kind: "acme/step", level: [1] },
  ]);
  expect(tables).toEqual([
    ["step|joins|weight", "1|a (1) + b (2)|3"],
    ["letter|weight|codeword|length", "a|1|01|2"],
    ["step|at|phrase|index|length|literal|new entry", "1|1|ab|1|1|b|2: ab"],
    ["row|rotation|output", "1|ba|a"],
    ["at|letter|stack|number", "2|b|a b|1"],
    ["block|codeword|check at|covers|value|syndrome", "1|111|1|1 3|1|0"],
    ["at|input|state", "1|a|7"],
    ["level", "[1]"],
    ["note|bits", "the tree|2.500"],
  ]);
  expect(results["sum of the steps"]).toBe("2.500 bits");
});

test("bytes are shown as the characters that they form, and nothing invisible is left as it is", () => {
  const bytes = [...new TextEncoder().encode("я 語😀\n\u001b\u202e")];
  const { tables } = laidOut(
    "",
    [bytes, bytes.slice(1, 4)].map((symbols) => ({ kind: "phrase", symbols })),
  );
  expect(tables[0].slice(1)).toEqual(["1|я␣語😀\\n\\x1b\\u{202e}", "2|\\x8f␣\\xe8"]);
});

test("an alphabet may have any letters, however their accents were typed", () => {
  expect([...readMessage("😀и\u0306ж", "жй😀").symbols]).toEqual([2, 1, 0]);
  expect(() => readMessage("abd", "abc")).toThrow(/letter 3 of the text, "d"/);
  for (const letters of ["", "a,b,c"]) expect(() => readMessage("a", letters)).toThrow(BadOptionsError);
});

test("bad input gets a typed error", () => {
  expect(() => readMessage(Uint8Array.of(97))).toThrow(BadInputError);
  expect(() => readMessage("a", ["a", "b"])).toThrow(BadOptionsError);
  expect(() => tabulate(explain(registry, "biased", Uint8Array.of(0)), "ab")).toThrow(BadOptionsError);
  expect(() => explain(registry, "biased", Uint8Array.of(2), { alphabetSize: 2 })).toThrow(BadInputError);
  expect(() => explain(registry, "biased:order=1", Uint8Array.of(0))).toThrow(BadOptionsError);
  expect(() => explain(registry, "biased", new Uint8Array(4097))).toThrow(LimitExceededError);
  expect(() => explain(registry, "biassed", Uint8Array.of(0))).toThrow('Did you mean "biased"');
  expect(() => explain(registry, "faulty", Uint8Array.of(0))).toThrow(PluginError);
});
