import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { concatBytes, createRandom, defineCodec } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { describe, expect, test } from "vitest";
import { program, table } from "../../../../scripts/structured-samples.mjs";
import { same } from "../files.fixture.js";
import { compress, createRegistry, decompress, inspect } from "../index.js";
import { chooseDefault, DEFAULT_PIPELINE } from "./default.js";

const PROGRAM_PIPELINE = "addresses+records+rep+bwtparts+runmix";
const random = createRandom(1);
const noise = random.bytes(60_000);
const text = sampleText(60_000);

/** Compresses, checks the round trip, and returns the size and each block's pipeline. */
async function run(input, options = {}) {
  const file = compress(input, options);
  expect(same(decompress(file, { registry: options.registry }), input)).toBe(true);
  return { size: file.length, pipelines: (await inspect(file)).blocks.map((block) => block.pipeline) };
}

describe("default", () => {
  test("comes within 6% of the entropy of a source of order 2", async () => {
    // Each pair of letters has two followers, both as likely: one bit a letter.
    const input = new Uint8Array(200_000);
    for (let index = 2; index < input.length; index++) {
      input[index] = (input[index - 2] + 3 * input[index - 1] + random.below(2)) % 8;
    }
    const bitsPerByte = (8 * (await run(input)).size) / input.length;
    expect(bitsPerByte).toBeGreaterThan(1);
    expect(bitsPerByte).toBeLessThan(1.06);
  });

  test("passes over noise, and codes its base64 in six bits a letter", async () => {
    expect(chooseDefault(noise)).toBe("store");
    expect(chooseDefault(deflateSync(sampleText(400_000)))).toBe("store");
    const { size, pipelines } = await run(Buffer.from(Buffer.from(noise).toString("base64")));
    expect(pipelines).toEqual(["rans"]);
    expect(size / noise.length).toBeLessThan(1.005);
  });

  let walk = 0;
  test.each([
    ["noise, twice", concatBytes([noise, noise]), 0.51],
    ["noise with a tenth of text", concatBytes([noise, text.subarray(0, 6000)]), 0.97],
    ["a random walk over all bytes", noise.map((byte) => (walk += (byte & 63) - 32)), 0.85],
  ])("does not take %s for noise", async (_name, input, share) => {
    expect((await run(input)).size / input.length).toBeLessThan(share);
  });
});

describe("programs", () => {
  test("default gains a tenth on a piece from the middle of Node itself", async () => {
    const node = readFileSync(process.execPath);
    const pieces = [0.2, 0.25, 0.3, 0.35].map((place) =>
      node.subarray(place * node.length).subarray(0, 300_000),
    );
    const piece = pieces.find((bytes) => chooseDefault(bytes) === PROGRAM_PIPELINE);
    expect((await run(piece)).size).toBeLessThan(
      0.9 * compress(piece, { pipeline: DEFAULT_PIPELINE }).length,
    );
  });

  test("one is found among text, and text, tables and numbers are not taken for one", async () => {
    expect((await run(concatBytes([text, program(100), text]))).pipelines).toEqual([PROGRAM_PIPELINE]);
    const counter = new Uint8Array(Int32Array.from({ length: 20_000 }, (_, index) => index).buffer);
    for (const input of [text, table(500), counter]) expect(chooseDefault(input)).toBe(DEFAULT_PIPELINE);
  });
});

describe("tables", () => {
  test.each(["auto", "max"])("%s splits the columns, and gains a tenth", async (pipeline) => {
    const { size, pipelines } = await run(table(1000), { pipeline });
    expect(pipelines).toEqual([expect.stringMatching(/^columns/)]);
    const without = compress(table(1000), { pipeline: pipeline === "max" ? "cm" : "default" });
    expect(size).toBeLessThan(0.9 * without.length);
  });
});

describe("every preset", () => {
  const { presets } = createRegistry();
  const inputs = [
    text,
    noise,
    noise.map((byte) => byte & 63),
    program(200),
    table(300),
    text.subarray(0, 99),
  ];

  test.each(presets.filter(({ select }) => select))("$id names what it may run", ({ id, pipeline, uses }) => {
    const resolved = createRegistry().resolve(id);
    const stages = inputs.flatMap((input) => resolved.candidates(input)).flatMap(({ stages }) => stages);
    expect([...pipeline.split("+"), ...uses]).toEqual(
      expect.arrayContaining(stages.map((stage) => stage.id)),
    );
  });

  test("a small program's longer pipeline pays for its own name", async () => {
    const usual = createRegistry().resolve(DEFAULT_PIPELINE);
    const chosen = new Set();
    for (const input of [2, 5, 20, 60, 400].map((count) => program(count))) {
      const { size, pipelines } = await run(input);
      chosen.add(pipelines[0]);
      expect(size).toBeLessThanOrEqual(usual.encode(input).length + 48);
    }
    expect(chosen).toContain(PROGRAM_PIPELINE);
  });

  test.each(presets)("$id adds at most 48 bytes", ({ id }) => {
    // Some of these shrink by less than a longer pipeline's name.
    const nearlyNoise = (size) =>
      concatBytes([noise.subarray(0, 17_000), program(60).subarray(2600, 2600 + size)]);
    for (const input of [
      noise.subarray(0, 1),
      noise.subarray(0, 300),
      ...[0, 300, 900, 1500].map(nearlyNoise),
    ])
      expect(compress(input, { pipeline: id }).length).toBeLessThanOrEqual(input.length + 48);
  });
});

describe("dense", () => {
  test("writes a smaller file of fast's kind, and never a larger one of short input", async () => {
    const { size, pipelines } = await run(text, { pipeline: "dense" });
    expect(pipelines).toEqual(["lzfast"]);
    expect(size).toBeLessThan(0.97 * compress(text, { pipeline: "fast" }).length);
    for (const length of [0, 10, 100, 1000]) {
      const [dense, fast] = ["dense", "fast"].map((pipeline) =>
        compress(text.subarray(0, length), { pipeline }),
      );
      expect(dense.length).toBeLessThanOrEqual(fast.length);
    }
  });
});

describe("auto", () => {
  const wave = (index) => 20 + 5 * Math.sin(index / 300) + Math.sin(index / 37) + 0.002 * random.gaussian();
  const bytesOf = (Type, length, value) =>
    new Uint8Array(Type.from({ length }, (_, index) => value(index)).buffer);
  const floats = bytesOf(Float32Array, 15_000, wave);

  test.each([
    ["Float32", floats],
    ["a few Float32", floats.subarray(0, 2000)],
    ["Float64", bytesOf(Float64Array, 8000, wave)],
    ["Int32", bytesOf(Int32Array, 15_000, (index) => 10_000 * wave(index))],
    ["stereo Int16", bytesOf(Int16Array, 30_000, (index) => (index % 2 ? 1000 : -700) * wave(index >> 1))],
    ["Float32 after an odd header", concatBytes([text.subarray(0, 13), floats])],
  ])("gains a tenth on smooth %s", async (_name, input) => {
    expect((await run(input, { pipeline: "auto" })).size).toBeLessThan(0.9 * compress(input).length);
  });

  test("is never larger than default", async () => {
    const misleading = bytesOf(Float32Array, 15_000, (index) => Math.round(wave(index) * 10) / 10);
    for (const input of [text, noise, misleading, new Uint8Array(30_000)]) {
      for (const length of [0, 1, 256, 300, 5000, 24_576, input.length]) {
        const part = input.subarray(0, length);
        expect((await run(part, { pipeline: "auto" })).size).toBeLessThanOrEqual(compress(part).length);
      }
    }
  });

  test("picks for each block", async () => {
    const { pipelines } = await run(concatBytes([text, floats]), { pipeline: "auto", blockSize: 60_000 });
    expect(pipelines).toEqual(["rep+bwt+runmix", expect.stringMatching(/^delta/)]);
  });

  const mask = (input) => {
    const key = createRandom(9).bytes(input.length);
    return input.map((byte, index) => byte ^ key[index]);
  };
  const codec = (name, role, encode, decode = encode) =>
    defineCodec({ id: `acme/${name}`, role, summary: "For a test.", encode, decode });
  const refuse = () => {
    throw new Error("not today");
  };
  const withPlugins = (...codecs) => ({
    pipeline: "auto",
    registry: createRegistry([{ name: "acme", codecs }]),
  });

  test.each([500, 60_000])("finds the plugin that suits %d bytes, among ones that fail", async (length) => {
    const options = withPlugins(
      codec("throws", "compress", refuse),
      codec("forgets", "compress", () => new Uint8Array(1)),
      codec("short-only", "compress", (input) => (input.length > 5000 ? refuse() : new Uint8Array(2))),
      codec("lossy", "lossy", (input) => new Uint8Array(input.length)),
      codec("mask", "transform", mask),
    );
    expect((await run(mask(text.subarray(0, length)), options)).pipelines).toEqual([
      "acme/mask+rep+bwt+runmix",
    ]);
    expect((await run(text.subarray(0, length), options)).pipelines).toEqual(["rep+bwt+runmix"]);
  });
});

test("a large block ends with runfast, and a smaller one with runmix", () => {
  const text = sampleText(1_572_864);
  expect([text, text.subarray(1)].map(chooseDefault)).toEqual(["rep+bwt+runfast", DEFAULT_PIPELINE]);
});
