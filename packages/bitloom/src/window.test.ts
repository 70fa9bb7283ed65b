import { deflateRawSync, inflateRawSync } from "node:zlib";
import { runBareJob } from "@bitloom/container/bare";
import { createRandom } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { describe, expect, test } from "vitest";
import { createPool } from "../dist/node/index.js";
import { flipped, same, split, through } from "./files.fixture.js";
import {
  BadInputError,
  BadOptionsError,
  CorruptDataError,
  compress,
  compressStream,
  createRegistry,
  decompress,
  decompressRange,
  decompressStream,
  inspect,
  LimitExceededError,
  repair,
} from "./index.js";

function noise(size, seed) {
  const random = createRandom(seed);
  return Uint8Array.from({ length: size }, () => random.below(256));
}
const join = (...parts) => new Uint8Array(Buffer.concat(parts));
const BLOCK = 4096;
const [a, b, c, d] = [1, 2, 3, 4].map((seed) => noise(BLOCK, seed));
const settings = { pipeline: "fast", blockSize: BLOCK, window: 1 << 20 };

/** Versions of some noise, each with a few bytes changed, inserted and deleted, and a stretch moved. */
function versions(seed, count, size) {
  const random = createRandom(seed);
  const all = [noise(size, seed)];
  while (all.length < count) {
    const next = [...all.at(-1)];
    for (let edit = 0; edit < 4; edit++)
      next.splice(random.below(size), random.below(9), ...noise(random.below(9), edit));
    next.push(...next.splice(random.below(size), 700));
    all.push(Uint8Array.from(next));
  }
  return all;
}

describe("the window", () => {
  test("noise is paid for once, however far apart its copies are, up to the window", () => {
    const data = join(a, b, c, a, b, c);
    expect(compress(data, settings).length).toBeLessThan(3 * BLOCK + 400);
    expect(compress(data, { ...settings, window: 3 * BLOCK }).length).toBeLessThan(3 * BLOCK + 400);
    expect(compress(data, { ...settings, window: 3 * BLOCK - 1 }).length).toBeGreaterThan(6 * BLOCK);
  });

  test("a writer that needs no window writes version 1", async () => {
    const version = (data, options) => compress(data, { pipeline: "fast", ...options })[4];
    expect(version(a, settings)).toBe(1);
    expect(version(join(a, a), { blockSize: BLOCK, pipeline: "default" })).toBe(1);
    expect(version(join(a, a), { ...settings, window: 0 })).toBe(1);
    expect(await inspect(compress(join(a, a), settings))).toMatchObject({ version: 2, window: 1 << 20 });
    expect((await through(compressStream(settings), [a]))[4]).toBe(1);
  });

  test("the presets have theirs only when they stand alone", () => {
    const windowOf = (pipeline) => createRegistry().resolve(pipeline).hints.window;
    expect(["default", "auto", "max", "default+rs"].map(windowOf)).toEqual(Array(4).fill(2 ** 27));
    expect(["fast", "delta+default"].map(windowOf)).toEqual([undefined, undefined]);
  });

  test.each([1, 2, 3, 4, 5, 6])(
    "calls, streams and ranges agree on edited versions (seed %d)",
    async (seed) => {
      const random = createRandom(seed);
      const data = join(...versions(seed, 6, 9000));
      const options = {
        ...settings,
        blockSize: 1000 + random.below(9000),
        window: 11_000 + random.below(9000),
      };
      const file = compress(data, options);
      expect(file.length).toBeLessThan(0.45 * data.length);
      expect(same(decompress(file), data)).toBe(true);
      expect(same(await through(compressStream(options), split(data, 777)), file)).toBe(true);
      expect(same(await through(decompressStream(), split(file, 333)), data)).toBe(true);
      const [twice, joined] = [join(data, data), join(file, file)];
      for (let round = 0; round < 30; round++) {
        const start = random.below(twice.length);
        const end = start + random.below(round % 3 ? 500 : 60_000);
        expect(same(await decompressRange(joined, { start, end }), twice.subarray(start, end))).toBe(true);
      }
      // With its index cut off, a file is read from the start.
      const range = await decompressRange(file.subarray(0, -3), { start: 40_000, end: 41_000 });
      expect(same(range, data.subarray(40_000, 41_000))).toBe(true);
    },
  );

  test("threads give the same bytes", async () => {
    const data = join(...versions(7, 8, 9000));
    const pool = createPool({ threads: 2 });
    try {
      const file = await through(compressStream({ ...settings, pool }), split(data, 5000));
      expect(same(file, compress(data, settings))).toBe(true);
      expect(same(await through(decompressStream({ pool }), split(file, 999)), data)).toBe(true);
    } finally {
      await pool.close();
    }
  });

  // The window reuses its memory, and the literals take that of their block, while earlier blocks are still under way.
  test.each([2, 4, 5, 6, 9])(
    "slow threads give the same bytes with a window of %d blocks, split or not",
    async (blocks) => {
      const encode = (input) => {
        if (input.length > 1000) throw new LimitExceededError("too long.");
        return deflateRawSync(input);
      };
      const picky = {
        id: "test/picky",
        role: "compress",
        summary: "Takes little.",
        encode,
        decode: (input) => inflateRawSync(input),
      };
      const registry = createRegistry().register({ name: "test", codecs: [picky] });
      const random = createRandom(blocks);
      const pool = {
        threads: 2,
        async run(job) {
          const moved = structuredClone(job, { transfer: [job.data.buffer] });
          await new Promise((resolve) => setTimeout(resolve, random.below(3) * 3));
          return runBareJob(moved, registry);
        },
      };
      const data = join(
        ...Array.from({ length: 30 }, (_, seed) =>
          join(a.subarray(0, 1500), noise(1 + random.below(2500), 9 + seed)),
        ),
      );
      for (const pipeline of ["fast", "test/picky"]) {
        const options = { pipeline, registry, blockSize: BLOCK, window: blocks * BLOCK };
        const file = await through(compressStream({ ...options, pool }), split(data, 5000));
        expect(same(file, compress(data, options))).toBe(true);
        expect(same(decompress(file, { registry }), data)).toBe(true);
      }
    },
  );

  test("a reader may change the chunks that it is given", async () => {
    const parts = [];
    const file = compress(join(a, b, a), settings);
    for await (const chunk of ReadableStream.from([file]).pipeThrough(decompressStream())) {
      parts.push(chunk.slice());
      chunk.fill(0);
    }
    expect(same(join(...parts), join(a, b, a))).toBe(true);
  });

  const half = BLOCK / 2;
  const mixed = join(a, b, c, a.subarray(0, half), b.subarray(half), d, b.subarray(half), c.subarray(half));
  const mixedFile = compress(mixed, settings);
  const damageIn = async (number) =>
    flipped(mixedFile, 8 * ((await inspect(mixedFile)).blocks[number].position + 99));

  test("a range needs only the blocks that its own bytes come from", async () => {
    const file = await damageIn(1);
    const range = { start: 3 * BLOCK, end: 3 * BLOCK + half };
    expect(same(await decompressRange(file, range), a.subarray(0, half))).toBe(true);
    await expect(decompressRange(file, { ...range, end: range.end + 1 })).rejects.toThrow(CorruptDataError);
  });

  test("salvage loses the damaged block and the bytes copied from it, and no others", async () => {
    const file = await damageIn(1);
    const kept = join(a, c, a.subarray(0, half), d, c.subarray(half));
    for (const restore of [decompress, (bytes, options) => through(decompressStream(options), [bytes])]) {
      const lost = [];
      expect(same(await restore(file, { salvage: ({ start, end }) => lost.push([start, end]) }), kept)).toBe(
        true,
      );
      expect(lost.flat().map((position) => position / BLOCK)).toEqual([1, 2, 3.5, 4, 5, 5.5]);
    }
  });

  test("no flipped bit of a record with copies gives wrong output", async () => {
    const { position, length } = (await inspect(mixedFile)).blocks[3];
    for (let bit = 8 * position; bit < 8 * (position + length); bit++)
      expect(() => decompress(flipped(mixedFile, bit))).toThrow(/damaged|truncated/);
  });

  test("it works inside an envelope", async () => {
    const file = compress(mixed, { ...settings, protect: 10 });
    const damaged = flipped(file, 9000);
    expect(same(decompress(damaged), mixed) && same(await repair(damaged), file)).toBe(true);
    expect(same(await decompressRange(damaged, { start: 5 * BLOCK }), mixed.subarray(5 * BLOCK))).toBe(true);
  });

  test("a stream counts it against the limit on memory", async () => {
    const file = compress(noise(20 * BLOCK, 9), settings);
    await expect(through(decompressStream({ memory: 10 * BLOCK }), [file])).rejects.toThrow("--memory");
    expect(decompress(file, { memory: 10 * BLOCK })).toHaveLength(20 * BLOCK);
  });

  test("bad windows are refused", () => {
    expect(() => compress(a, { window: -1 })).toThrow(BadOptionsError);
    expect(() => compress(a, { window: 2 ** 31 + 1 })).toThrow(LimitExceededError);
    expect(() => compress(a, { window: 1e6, pipeline: "quantize:error=1" })).toThrow("lossy");
  });
});

describe("a patch", () => {
  const [old, next] = versions(11, 2, 50_000);
  const patch = compress(next, { patchFrom: old });

  test("holds little but the changes", async () => {
    expect(patch.length).toBeLessThan(200);
    expect(same(decompress(patch, { patchFrom: old }), next)).toBe(true);
    expect(same(await through(compressStream({ patchFrom: old }), split(next, 999)), patch)).toBe(true);
    expect(same(await through(decompressStream({ patchFrom: old }), [patch]), next)).toBe(true);
    const range = await decompressRange(patch, { start: 40_000 }, { patchFrom: old });
    expect(same(range, next.subarray(40_000))).toBe(true);
  });

  test("says so when the old file is missing or is another, even when salvaging", () => {
    expect(() => decompress(patch)).toThrow(
      "a patch from a file of 50,000 bytes. Give that with --patch-from",
    );
    for (const patchFrom of [next, flipped(old, 77)])
      expect(() => decompress(patch, { patchFrom, salvage() {} })).toThrow(BadInputError);
  });

  test.each([0, 1, 40, 5000])("works from and to %d bytes", (size) => {
    const text = sampleText(size);
    for (const [from, to] of [
      [text, text],
      [text, a],
      [a, text],
    ]) {
      const file = compress(to, { patchFrom: from, pipeline: "fast" });
      expect(same(decompress(file, { patchFrom: from }), to)).toBe(true);
    }
  });

  test("leaves the old file as it is when the window moves on", async () => {
    const patchFrom = a.slice();
    const options = { ...settings, window: BLOCK, patchFrom };
    const file = await through(compressStream(options), [a, b, b, c]);
    expect(same(await through(decompressStream({ patchFrom }), [file]), join(a, b, b, c))).toBe(true);
    expect(same(patchFrom, a)).toBe(true);
    expect(() => compress(a, { ...options, window: 100 })).toThrow("needs a window");
  });
});
