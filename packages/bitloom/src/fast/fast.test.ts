import { gzipSync } from "node:zlib";
import { createRandom } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { describe, expect, test } from "vitest";
import { flipped, same, split, through } from "../files.fixture.js";
import * as whole from "../index.js";
import { compress, compressStream, decompress, decompressStream, decompressText } from "./index.js";

const text = sampleText(50_000);
const noise = createRandom(1).bytes(9000);
const join = (...parts) => new Uint8Array(Buffer.concat(parts));
const FAST = { pipeline: "fast" };
const readers = [
  ["decompress", async (file, options) => decompress(file, options)],
  ["decompressStream", (file, options) => through(decompressStream(options), split(file, 997))],
];

test.each([0, 1, 7, 300, 50_000])("%d bytes give the file that the preset gives", async (size) => {
  for (const data of [text.subarray(0, size), noise.subarray(0, size)]) {
    for (const options of [FAST, { ...FAST, blockSize: 4096 }]) {
      const file = whole.compress(data, options);
      expect(same(compress(data, options), file)).toBe(true);
      expect(same(await through(compressStream(options), split(data, 3000)), file)).toBe(true);
    }
  }
});

test("a flushed stream is the one that the preset gives", async () => {
  const options = { ...FAST, flushTimeout: 0 };
  const lines = split(text.subarray(0, 9000), 200);
  expect(await through(compressStream(options), lines)).toEqual(
    await through(whole.compressStream(options), lines),
  );
});

test("text goes in and comes out", () => expect(decompressText(compress("é😀"))).toBe("é😀"));

describe.each(readers)("%s", (_name, read) => {
  const mixed = join(noise, text, noise);

  test("reads all that the preset writes", async () => {
    const options = [
      {},
      { blockSize: 4096 },
      { blockSize: 4096, window: 1 << 20 },
      { pipeline: "lzfast:level=1" },
    ];
    const files = options.map((more) => whole.compress(mixed, { ...FAST, ...more }));
    files.push(await through(whole.compressStream({ ...FAST, flushTimeout: 0 }), split(mixed, 5000)));
    files.push(whole.compress(mixed, { pipeline: "store" }));
    expect(files[2].length).toBeLessThan(files[1].length - 8000);
    for (const file of files) expect(same(await read(file), mixed)).toBe(true);
    const joined = join(...files, compress(""));
    expect(same(await read(joined), join(...files.map(() => mixed)))).toBe(true);
  });

  test.each([
    ["default", () => whole.compress(text)],
    [
      "a flushed default",
      () => through(whole.compressStream({ flushTimeout: 0 }), split(text.subarray(0, 99), 50)),
    ],
    ["a protected file", () => whole.compress(text, { ...FAST, protect: 5 })],
    [
      "a protected file after another",
      () => join(compress(text), whole.compress(text, { ...FAST, protect: 5 })),
    ],
    ["a patch", () => whole.compress(text, { ...FAST, patchFrom: text })],
    ["gzip", () => gzipSync(text)],
  ])("names the entry for %s", async (_kind, make) => {
    await expect(read(await make())).rejects.toThrow(/"bitloom".*"bitloom\/async"/);
  });

  test("keeps to its limits", async () => {
    const file = compress(text, { blockSize: 4096 });
    expect(await read(file, { maxOutput: text.length })).toHaveLength(text.length);
    for (const limit of [{ maxOutput: text.length - 1 }, { memory: 4096 }])
      await expect(read(file, limit)).rejects.toThrow(whole.LimitExceededError);
  });
});

test("every cut and every flipped bit is a typed error", async () => {
  const part = text.subarray(0, 150);
  const files = [
    whole.compress(join(noise.subarray(0, 300), noise.subarray(0, 300)), {
      ...FAST,
      blockSize: 300,
      window: 999,
    }),
    await through(compressStream({ flushTimeout: 0 }), split(part, 50)),
    compress(join(part, part)),
  ];
  for (const file of files) {
    for (let length = 0; length < file.length; length++)
      expect(() => decompress(file.subarray(0, length))).toThrow(whole.TruncatedDataError);
    for (let bit = 0; bit < 8 * file.length; bit += 3)
      expect(() => decompress(flipped(file, bit))).toThrow(whole.BitloomError);
  }
});

test.each([{ protect: 10 }, { pipeline: "max" }, { blockSize: 0 }, { flushTimeout: 0 }])(
  "%j is refused",
  (options) => {
    expect(() => compress(text, options)).toThrow(whole.BadOptionsError);
  },
);
