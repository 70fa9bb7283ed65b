import { concatBytes, createRandom } from "@bitloom/core";
import { conformanceSamples, sampleText } from "@bitloom/core/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EXHAUSTIVE } from "../../../test/sweep.fixture.js";
import { same } from "./files.fixture.js";
import {
  BadInputError,
  BadOptionsError,
  check,
  compress,
  createRegistry,
  decompress,
  decompressRange,
  inspect,
  LimitExceededError,
  PluginError,
  UnknownCodecError,
} from "./index.js";

const text = sampleText(30_000);
const presets = createRegistry().presets.map(({ id }) => id);
const copy = (input) => new Uint8Array(input);
const withCodecs = (...codecs) =>
  createRegistry([
    {
      name: "acme",
      codecs: codecs.map((parts) => ({
        role: "transform",
        summary: "",
        encode: copy,
        decode: copy,
        ...parts,
      })),
    },
  ]);

describe.each([...presets.filter((id) => EXHAUSTIVE || !id.startsWith("level")), "store"])(
  "the preset %s",
  (pipeline) => {
    test("restores the hard inputs", () => {
      for (const { name, bytes } of conformanceSamples().filter(
        (_, index) => index < 20 || index % 10 === 0,
      )) {
        expect(same(decompress(compress(bytes, { pipeline })), bytes), name).toBe(true);
      }
    });

    test("adds at most 48 bytes and 0.01% to what does not compress", () => {
      for (const length of [0, 1, 1000, 20_000]) {
        expect(compress(createRandom(1).bytes(length), { pipeline }).length).toBeLessThanOrEqual(length + 48);
      }
      const large = EXHAUSTIVE || ["fast", "default"].includes(pipeline) ? 9e6 : 1e5;
      expect(compress(createRandom(1).bytes(large), { pipeline }).length).toBeLessThanOrEqual(
        large + large / 1e4 + 48,
      );
    });

    test("adds at most 48 bytes to a small file's payload", async () => {
      const input = sampleText(100_000);
      const file = compress(input, { pipeline });
      const stages = createRegistry().resolveStored((await inspect(file)).blocks[0].pipeline);
      expect(file.length - stages.encode(input).length).toBeLessThanOrEqual(48);
    });
  },
);

test("pairs and triples of stages compose", () => {
  const registry = createRegistry();
  const ids = registry.codecs
    .filter(({ codec }) => codec.role === "transform" || codec.role === "compress")
    .map(({ codec }) => codec.id);
  const input = sampleText(400);
  const pipelines = fc
    .array(fc.constantFrom(...ids), { minLength: 2, maxLength: 3 })
    .map((stages) => registry.resolve(stages));
  fc.assert(
    fc.property(pipelines, (pipeline) =>
      same(pipeline.decode(pipeline.encode(input), { maxOutput: input.length }), input),
    ),
    { numRuns: EXHAUSTIVE ? 300 : 100 },
  );
});

test("sorting first makes Huffman's code shorter on text", () => {
  const size = (pipeline) => compress(text, { pipeline }).length;
  expect(size("bwt+mtf+rle+huffman")).toBeLessThan(0.8 * size("huffman"));
  expect(size("default")).toBeLessThan(size("bwt+mtf+rle+huffman"));
});

test("presets that choose their stages may stand more than once", () => {
  expect(same(decompress(compress(text, { pipeline: "default+auto" })), text)).toBe(true);
});

test("large input is left whole, though what passes between stages is freed", () => {
  const input = new Uint8Array(2 ** 21).fill(7, 999);
  const pipeline = createRegistry().resolve("delta+shuffle+mtf");
  const encoded = pipeline.encode(input);
  expect([same(pipeline.decode(encoded), input), input.length, encoded.length]).toEqual([
    true,
    2 ** 21,
    2 ** 21,
  ]);
});

test("joined files decode as one, empty ones included", () => {
  const parts = [text, new Uint8Array(0), text.subarray(0, 99), text];
  expect(
    same(
      decompress(concatBytes(parts.map((part) => compress(part, { blockSize: 7000 })))),
      concatBytes(parts),
    ),
  ).toBe(true);
});

test.each(["fast", "default", "bwt+bwt+mtf+rle+huffman", "rep+bwt"])(
  "%s reuses memory between blocks, and no result is overwritten by a later one",
  (pipeline) => {
    const noise = createRandom(3).bytes(300_000);
    const inputs = [1, 2].map((seed) => concatBytes([sampleText(650_000, seed), noise, text]));
    const files = inputs.map((input) => compress(input, { pipeline, blockSize: 300_000 }));
    const outputs = files.map((file) => decompress(file));
    for (const [index, output] of outputs.entries()) {
      expect(same(output, inputs[index])).toBe(true);
      expect(output.buffer.byteLength).toBe(output.length);
    }
  },
);

test("a third-party codec is offered none of the caller's memory", () => {
  const offers = [];
  const spy = (input, _options, { allocate }) => {
    offers.push(allocate);
    return copy(input);
  };
  const registry = withCodecs({ id: "acme/spy", encode: spy, decode: spy });
  decompress(compress(text, { registry, pipeline: "acme/spy+acme/spy+fast" }), { registry });
  expect(offers).toEqual(Array(6).fill(undefined));
});

test.each([
  [{ salvage: true }, "salvage must be of type function"],
  [{ verify: "false" }, "verify must be of type boolean"],
  [{ registry: [{ name: "acme" }] }, "createRegistry([plugin])"],
])("the option %j is refused", (options, message) => {
  expect(() => decompress(compress(text), options)).toThrow(BadOptionsError);
  expect(() => compress(text, options)).toThrow(message);
});

test("what is no source of chunks is refused", async () => {
  for (const source of [new Blob([compress(text)]), compress(text).buffer, null]) {
    await expect(check(source)).rejects.toThrow(BadInputError);
  }
});

test("the result shares no memory with the input", () => {
  const file = Buffer.from(compress(text, { pipeline: "store" }));
  const restored = decompress(file);
  file.fill(0);
  expect(same(restored, text)).toBe(true);
});

test.each([
  [() => compress("half of \ud83d"), BadInputError],
  [() => compress([1, 2]), BadInputError],
  [() => compress(text, "max"), BadOptionsError],
  [() => compress(text, { protection: 10 }), BadOptionsError],
  [() => compress(text, { blockSize: 0 }), BadOptionsError],
  [() => compress(text, { blockSize: 1.5 }), BadOptionsError],
  [() => compress(text, { blockSize: 2 ** 27 + 1 }), LimitExceededError],
  [() => decompress(compress(text), { maxOutput: Number.NaN }), BadOptionsError],
  [() => decompress(compress(text), { maxOutput: text.length - 1 }), LimitExceededError],
  [() => decompress(compress(text), { memory: 2 * text.length }), LimitExceededError],
])("misuse is a typed error (%#)", (call, type) => expect(call).toThrow(type));

describe("ranges", () => {
  const whole = concatBytes([text, text.subarray(0, 500), text]);
  const file = concatBytes(
    [text, text.subarray(0, 500), new Uint8Array(0), text].map((part) => compress(part, { blockSize: 4096 })),
  );

  test("give the bytes that slice does, across blocks and frames", () =>
    fc.assert(
      fc.asyncProperty(fc.nat(whole.length), fc.nat(20_000), async (start, length) =>
        same(
          await decompressRange(new Blob([file]), { start, end: start + length }),
          whole.subarray(start, start + length),
        ),
      ),
    ));

  test("read little besides their own blocks", async () => {
    const large = compress(createRandom(2).bytes(1e6), { pipeline: "store", blockSize: 10_000 });
    let read = 0;
    const source = {
      size: large.length,
      read: async (position, length) => {
        read += length;
        return large.subarray(position, position + length);
      },
    };
    expect(await decompressRange(source, { start: 500_000, end: 500_010 })).toHaveLength(10);
    expect(read).toBeLessThan(16_000);
  });

  test.each([[{ start: 5, end: 4 }], [{ start: -1 }], [{ start: whole.length + 1 }]])(
    "%j is refused",
    (range) => expect(decompressRange(file, range)).rejects.toThrow(BadOptionsError),
  );
});

describe("plugins", () => {
  test("a file names a missing codec", async () => {
    const file = compress(text, { registry: withCodecs({ id: "acme/same" }), pipeline: "acme/same" });
    expect(() => decompress(file)).toThrow(UnknownCodecError);
    expect(() => decompress(file)).toThrow("acme/same");
    expect((await inspect(file)).blocks[0].pipeline).toBe("acme/same");
  });

  test("one that loses data is caught as it writes or, unverified, as it is read", () => {
    const settings = {
      registry: withCodecs({ id: "acme/drop", encode: (input) => input.map((byte) => byte & ~1) }),
      pipeline: "acme/drop+default",
    };
    expect(() => compress(text, settings)).toThrow(PluginError);
    expect(() => compress(text, settings)).toThrow("acme/drop");
    expect(() => decompress(compress(text, { ...settings, verify: false }), settings)).toThrow(
      "checksum mismatch",
    );
  });

  test("blocks are cut to a codec's limit, even behind a stage that grows them", () => {
    const registry = withCodecs(
      { id: "acme/small", maxBlockSize: () => 1000, encode: (input) => input.slice(0, input.length / 2) },
      { id: "acme/twice", encode: (input) => concatBytes([input, input]) },
    );
    expect(
      same(decompress(compress(text, { registry, pipeline: "acme/twice+acme/small" }), { registry }), text),
    ).toBe(true);
  });

  test("a lossy stage gets whole elements, and its own output is what is checked", async () => {
    const registry = withCodecs({
      id: "acme/round",
      role: "lossy",
      elementSize: () => 8,
      encode: (input) => input.map((byte) => byte & ~1),
    });
    const file = compress(text, { registry, pipeline: "acme/round", blockSize: 10_003 });
    expect((await inspect(file)).blocks.map(({ size }) => size)).toEqual([10_000, 10_000, 10_000]);
    expect(
      same(
        decompress(file, { registry }),
        text.map((byte) => byte & ~1),
      ),
    ).toBe(true);
  });

  test("a selecting preset gives each block its own pipeline", async () => {
    const registry = createRegistry([
      {
        name: "acme",
        presets: [{ id: "either", summary: "", pipeline: "rle", select: () => ["rle", "huffman"] }],
      },
    ]);
    const input = concatBytes([text, new Uint8Array(text.length).fill(1, 999)]);
    const file = compress(input, { registry, pipeline: "either", blockSize: text.length });
    expect((await inspect(file)).blocks.map(({ pipeline }) => pipeline.split(":")[0])).toEqual([
      "huffman",
      "rle",
    ]);
    expect(same(decompress(file), input)).toBe(true);
  });
});
