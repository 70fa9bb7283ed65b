import { concatBytes, createRandom } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { describe, expect, test } from "vitest";
import { EXHAUSTIVE } from "../../../test/sweep.fixture.js";
import { flipped, same, split, through, thrownBy } from "./files.fixture.js";
import {
  BadOptionsError,
  BitloomError,
  check,
  compress,
  compressStream,
  decompress,
  decompressRange,
  decompressStream,
  inspect,
  repair,
  repairStream,
  UncorrectableError,
} from "./index.js";

const random = createRandom(7);
const text = sampleText(60_000);
const settings = { pipeline: "store", protect: 10, blockSize: 5000 };
const file = compress(text, settings);
const overwritten = (bytes, start, length) => bytes.slice().fill(0x5a, start, start + length);

test("a stream gives the same file, and repairs it in any chunks", async () => {
  expect(same(await through(compressStream(settings), split(text, 777)), file)).toBe(true);
  const damaged = overwritten(file, 0, 3000);
  for (const size of [13, 4096]) {
    expect(same(await through(decompressStream(), split(damaged, size)), text)).toBe(true);
    expect(same(await through(repairStream(), split(damaged, size)), file)).toBe(true);
  }
});

test.each([0, 1, 100, 3000])(
  "%d bytes cost at most 13%% and 1 KiB, and survive damage at any place",
  async (length) => {
    const data = random.bytes(length);
    const small = compress(data, { protect: 10 });
    expect(small.length).toBeLessThanOrEqual(1.13 * length + 1024);
    const burst = Math.floor(0.07 * small.length);
    for (let at = 0; at < small.length; at += EXHAUSTIVE ? 29 : 149) {
      const deleted = concatBytes([small.subarray(0, at), small.subarray(at + 3)]);
      for (const damaged of [flipped(small, 8 * at), overwritten(small, at, burst), deleted])
        expect(same(await repair(damaged), small), `at ${at}`).toBe(true);
    }
  },
);

test("bytes inserted anywhere inside are removed", async () => {
  for (const at of [1, 12, 30, 500, 30_000, file.length - 500, file.length - 12]) {
    const damaged = concatBytes([file.subarray(0, at), random.bytes(at < 9 ? 5 : 600), file.subarray(at)]);
    expect(same(await repair(damaged), file), `at ${at}`).toBe(true);
  }
});

test("sectors written to the wrong place, or from another protected file, are just damage", async () => {
  const other = compress(text.toReversed(), settings);
  for (const [source, from, to] of [
    [file, 40_000, 0],
    [file, 0, 40_000],
    [file, file.length - 4096, 4096],
    [other, 20_000, 0],
    [other, 0, 20_000],
  ]) {
    const damaged = file.slice();
    damaged.set(source.subarray(from, from + 4096), to);
    expect(same(await repair(damaged), file), `${from} to ${to}`).toBe(true);
  }
});

test.each([
  [1, 0.003],
  [50, 0.3],
  [100, 0.46],
])("%d%% survives a burst of %d of the file", (protect, share) => {
  const data = random.bytes(400_000);
  const bytes = compress(data, { pipeline: "store", protect });
  expect(same(decompress(overwritten(bytes, 0, share * bytes.length)), data)).toBe(true);
});

test("the report counts the wrong bytes, and the margin falls as they grow", async () => {
  expect(await check(file)).toEqual({ size: text.length, protection: ["10%"], damaged: 0, margin: 1 });
  expect(await check(compress(text))).toEqual({
    size: text.length,
    protection: [],
    damaged: 0,
    margin: undefined,
  });
  const repairs = [];
  decompress([5, 9000, 8 * file.length - 1].reduce(flipped, file), {
    onRepair: (report) => repairs.push(report),
  });
  expect(repairs).toMatchObject([{ position: 0, length: file.length, damaged: 3 }]);
  const [slight, heavy] = await Promise.all(
    [10, 4000].map((length) => check(overwritten(file, 9000, length))),
  );
  expect([slight.margin > 0.8, heavy.margin < 0.4, heavy.margin > 0]).toEqual([true, true, true]);
});

test("beyond repair, the error names what salvage leaves out, and other ranges can be read", async () => {
  const damaged = overwritten(file, 20_000, 15_000);
  const lost = [];
  const kept = decompress(damaged, { salvage: (range) => lost.push(range) });
  expect(lost).toMatchObject([{ start: 15_000, end: 35_000 }]);
  expect(same(kept, concatBytes([text.subarray(0, 15_000), text.subarray(35_000)]))).toBe(true);
  expect(thrownBy(() => decompress(damaged))).toMatchObject({
    code: "UNCORRECTABLE",
    message: expect.stringContaining("bytes 15000:35000"),
  });
  await expect(repair(damaged)).rejects.toThrow(UncorrectableError);
  await expect(decompressRange(damaged, { start: 14_000, end: 16_000 })).rejects.toThrow(UncorrectableError);
  expect(same(await decompressRange(damaged, { start: 40_000 }), text.subarray(40_000))).toBe(true);
});

describe("joined files", () => {
  const small = compress(text.subarray(0, 99), settings);

  test("decode as one, bare or protected, with damage across their seams", async () => {
    const parts = [file, file, compress(text), small, compress(text, { pipeline: "huffman+rs" }), file];
    const data = concatBytes([text, text, text, text.subarray(0, 99), text, text]);
    const joined = concatBytes(parts);
    const seam = (count) => concatBytes(parts.slice(0, count)).length;
    const damaged = [
      [seam(1) - 2000, 4000],
      [seam(2) - 1500, 1500],
      [seam(3), 50],
      [seam(4), 8],
      [seam(5), 2000],
    ].reduce((bytes, [start, length]) => overwritten(bytes, start, length), joined);
    expect(same(decompress(damaged), data)).toBe(true);
    expect(same(await repair(damaged), joined)).toBe(true);
    expect(await inspect(damaged)).toMatchObject({ size: data.length, frames: 6 });
    expect(
      same(await decompressRange(damaged, { start: 119_000, end: 190_000 }), data.subarray(119_000, 190_000)),
    ).toBe(true);
    expect(
      same(
        decompress(concatBytes([file.subarray(0, -3000), compress(text), file.subarray(3000)])),
        concatBytes([text, text, text]),
      ),
    ).toBe(true);
  });

  test("one that is wiped out is never passed over in silence", () => {
    for (const [parts, start] of [
      [[small, file], 0],
      [[file, small], file.length],
      [[file, small, file], file.length],
    ]) {
      for (const spill of [0, 700]) {
        const from = Math.max(0, start - spill);
        expect(() =>
          decompress(overwritten(concatBytes(parts), from, start - from + small.length + spill)),
        ).toThrow(BitloomError);
      }
    }
  });
});

test("a protected file inside a damaged bare one is not taken for it", () => {
  const outer = compress(file, { pipeline: "store" });
  expect(() => decompress(flipped(outer, 0))).toThrow("magic number");
  expect(decompress(flipped(outer, 0), { salvage() {} })).toHaveLength(0);
});

test.runIf(EXHAUSTIVE)("stripes are repaired, lost and read each on their own", async () => {
  const data = Buffer.alloc(25 * 2 ** 20, random.bytes(100_003));
  const large = compress(data, { pipeline: "store", protect: 10, blockSize: 2 ** 20 });
  const boundary = Math.round((8 / 25) * large.length);
  const shifted = concatBytes([large.subarray(0, boundary - 300_000), large.subarray(boundary + 300_000)]);
  expect(same(decompress(shifted), data)).toBe(true);
  const lost = [];
  decompress(overwritten(large, boundary - 50_000, boundary + 100_000), {
    salvage: ({ start, end }) => lost.push([start, end]),
  });
  expect(lost).toEqual([[7 * 2 ** 20, 16 * 2 ** 20]]);

  let read = 0;
  const source = {
    size: large.length,
    read: async (position, length) => {
      read += length;
      return large.subarray(position, position + length);
    },
  };
  expect(same(await decompressRange(source, { start: 24 * 2 ** 20 }), data.subarray(24 * 2 ** 20))).toBe(
    true,
  );
  expect(read).toBeLessThan(0.75 * large.length);
});

test.each([
  { protect: 0 },
  { protect: 101 },
  { protect: 2.5 },
  { protect: "10" },
  { protect: 10, pipeline: "rs" },
])("%j is refused", (options) => {
  expect(() => compress(text, options)).toThrow(BadOptionsError);
});
