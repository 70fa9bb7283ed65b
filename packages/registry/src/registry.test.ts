import {
  BadOptionsError,
  LimitExceededError,
  PluginError,
  UnknownCodecError,
  UnsupportedError,
} from "@bitloom/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as classic from "zod";
import * as z from "zod/mini";
import { formatPipeline, parsePipeline, parseSize, Registry } from "./index.js";

const copy = (input) => new Uint8Array(input);
const codec = (id, parts = {}) => ({
  id,
  role: "transform",
  summary: id,
  encode: copy,
  decode: copy,
  ...parts,
});
const add = (parts) =>
  codec("add", {
    options: z.strictObject({ step: z._default(z.int().check(z.gte(0), z.lte(255)), 1) }),
    encode: (input, { step }) => input.map((byte) => byte + step),
    decode: (input, { step }) => input.map((byte) => byte - step),
    ...parts,
  });
const only = (...codecs) => new Registry().register({ name: "acme", codecs });

const registry = new Registry().register({
  name: "acme",
  codecs: [
    add(),
    codec("acme/triple", {
      encode: (input) => input.map((byte) => 3 * byte),
      decode: (input) => input.map((byte) => 171 * byte),
    }),
    codec("mixed", {
      options: classic.object({
        mode: classic.enum(["fast", "slow"]).default("fast"),
        maxSize: classic.number().default(0),
        on: classic.boolean().default(false),
        label: classic.string().optional(),
      }),
    }),
    codec("guard", { role: "protect" }),
    codec("blur", { role: "lossy", options: z.strictObject({ error: z.number().check(z.gt(0)) }) }),
    codec("coder", {
      role: "compress",
      usesModel: true,
      options: z.strictObject({ model: z._default(z.string(), "flat") }),
      encode: (_input, _options, { createModel }) => Uint8Array.of(createModel(256).order),
    }),
  ],
  models: [
    {
      id: "flat",
      summary: "",
      options: z.strictObject({ order: z._default(z.int(), 2) }),
      create: (options) => options,
    },
  ],
  presets: [
    { id: "both", summary: "", pipeline: "add:step=2+acme/triple", blockSize: 99 },
    { id: "pick", summary: "", pipeline: "both", select: ([first]) => [`add:step=${first}`] },
    { id: "loop", summary: "", pipeline: "loop" },
  ],
});

describe("pipelines", () => {
  test("stages encode from left to right, and decode from right to left", () => {
    const pipeline = registry.resolve("add:step=2+acme/triple");
    expect([...pipeline.encode(Uint8Array.of(5))]).toEqual([21]);
    expect([...pipeline.decode(Uint8Array.of(21))]).toEqual([5]);
  });

  test.each([
    [" ADD : Step = 0x10 + store ", "add:step=16"],
    ["both+guard", "add:step=2+acme/triple+guard"],
    ["store", "store"],
    ["mixed:MODE=Slow,maxsize=2K,on=TRUE,label=007", "mixed:mode=slow,maxSize=2048,on=true,label=007"],
    ["blur:error=1e+21+add", "blur:error=1e21+add:step=1"],
    ["coder", "coder:model=flat,model.order=2"],
    [[{ id: "add", options: { step: 7 } }, "guard"], "add:step=7+guard"],
    ['[{"id": "coder", "options": {"model.order": 3}}]', "coder:model=flat,model.order=3"],
  ])("%j resolves to %s", (spec, text) => {
    expect(String(registry.resolve(spec))).toBe(text);
    expect(String(registry.resolveStored(registry.resolve(spec).toStored()))).toBe(text);
    expect(String(registry.resolve(JSON.stringify(registry.resolve(spec))))).toBe(text);
  });

  test.each([
    ["", BadOptionsError, "empty"],
    ["add++add", BadOptionsError, "no name"],
    ["dad", UnknownCodecError, 'Did you mean "add"'],
    ["triple", UnknownCodecError, 'Did you mean "acme/triple"'],
    ["constructor", UnknownCodecError, "unknown codec"],
    ["flat", UnknownCodecError, "coder:model=flat"],
    ["coder:model=flap", UnknownCodecError, 'Did you mean "flat"'],
    ["add:stp=1", BadOptionsError, 'Did you mean "step"'],
    ["add:__proto__=1", BadOptionsError, "no option"],
    ["add:step", BadOptionsError, "NAME=VALUE"],
    ["add:step=", BadOptionsError, "an integer from 0 to 255"],
    ["add:step=256", BadOptionsError, "an integer from 0 to 255"],
    ["add:step=1,STEP=2", BadOptionsError, "twice"],
    ["mixed:mode=fats", BadOptionsError, 'Did you mean "fast"'],
    ["blur", BadOptionsError, "needs the option error: a number above 0"],
    ["both:step=1", BadOptionsError, "no options"],
    ["guard+add", BadOptionsError, "channel code"],
    ["add+blur:error=1", BadOptionsError, "lossy"],
    ['[{"name": "add"}]', BadOptionsError, "stage 1"],
    ["[add", BadOptionsError, "JSON"],
    ["loop", PluginError, "contains itself"],
    [Array(9).fill("both").join("+"), LimitExceededError, "16 stages"],
  ])("%j is refused", (spec, type, words) => {
    expect(() => registry.resolve(spec)).toThrow(type);
    expect(() => registry.resolve(spec)).toThrow(words);
  });

  test("any text value survives the text form", () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(..."+,=:% /1eя😀\n") }), (label) => {
        const stages = [
          { id: "mixed", options: { label } },
          { id: "guard", options: {} },
        ];
        expect(parsePipeline(formatPipeline(stages))).toEqual(stages);
      }),
    );
  });

  test("a model gets its own options", () => {
    expect([...registry.resolve("coder:model.order=5").encode(new Uint8Array(0))]).toEqual([5]);
  });

  test("a selecting preset sees what the stages before it give", () => {
    const pipeline = registry.resolve("acme/triple+pick+mixed+guard");
    expect(pipeline.blockSize).toBe(99);
    expect(pipeline.candidates(Uint8Array.of(4)).map(String)).toEqual([
      "acme/triple+add:step=12+mixed:mode=fast,maxSize=0,on=false",
    ]);
  });
});

describe("stored pipelines", () => {
  test("take no default and no preset", () => {
    expect(() => registry.resolveStored("add")).toThrow(UnsupportedError);
    expect(() => registry.resolveStored("add:step=1,newer=2")).toThrow(UnsupportedError);
    expect(() => registry.resolveStored("both")).toThrow(UnknownCodecError);
  });

  test("take the implied value, whatever the default has become", () => {
    const later = only(add({ implied: { step: 9 } }));
    expect(String(later.resolveStored("add"))).toBe("add:step=9");
    expect(["add", "add:step=9"].map((text) => later.resolve(text).toStored())).toEqual([
      "add:step=1",
      "add",
    ]);
  });
});

describe("plugins", () => {
  test("a clash names both plugins, and registers nothing", () => {
    const first = only(add());
    expect(() => first.register({ name: "rival", codecs: [codec("new"), add()] })).toThrow(
      /rival.*"add".*acme/,
    );
    expect(first.list().map(({ id }) => id)).toEqual(["add"]);
  });

  test.each([
    [codec("Bad Id")],
    [codec("store")],
    [codec("x", { role: "other" })],
    [codec("x", { decode: undefined })],
    [codec("x", { options: {} })],
    [null],
  ])("a malformed codec is refused (%#)", (faulty) => {
    expect(() => only(faulty)).toThrow(PluginError);
  });

  test.each([[() => null.field], [() => "text"], [async (input) => input]])(
    "a faulty call names its codec (%#)",
    (encode) => {
      expect(() => only(codec("acme/bad", { encode })).resolve("acme/bad").encode(Uint8Array.of(1))).toThrow(
        /acme\/bad \(acme\)/,
      );
    },
  );

  test("a codec cannot write to the caller's bytes", () => {
    const input = Uint8Array.of(1, 2);
    only(codec("wipe", { encode: (bytes) => bytes.fill(0) }))
      .resolve("wipe")
      .encode(input);
    expect([...input]).toEqual([1, 2]);
  });

  test("the listing describes the options", () => {
    expect(registry.list()[0]).toEqual({
      id: "add",
      role: "transform",
      package: "acme",
      summary: "add",
      options: { step: { type: "integer", default: 1, minimum: 0, maximum: 255 } },
    });
  });
});

test.each([
  ["4096", 4096],
  ["128K", 131_072],
  ["1.5m", 1_572_864],
  ["2GiB", 2 ** 31],
  ["1.5", undefined],
  ["-1", undefined],
  ["", undefined],
  ["1X", undefined],
])("the size %j", (text, size) => expect(parseSize(text)).toBe(size));

const fail = () => {
  throw new Error("oops");
};

test.each([
  { memory: fail },
  { maxBlockSize: () => 0 },
  { elementSize: () => "four" },
  { role: "lossy", describeLoss: fail },
  { encode: async () => fail() },
])("a plugin with %o is named", (parts) => {
  expect(() => only(codec("acme/x", parts)).resolve("acme/x").encode(Uint8Array.of(1))).toThrow(
    expect.objectContaining({ code: "PLUGIN_FAULT", message: expect.stringContaining("acme/x (acme)") }),
  );
});

test("a preset that fails to pick is named", () => {
  const presets = [{ id: "acme/pick", summary: "", pipeline: "store", select: fail }];
  const pipeline = new Registry().register({ name: "acme", presets }).resolve("acme/pick");
  expect(() => pipeline.candidates(Uint8Array.of(1))).toThrow("the preset acme/pick failed to pick: oops");
});
