import { concatBytes } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { describe, expect, test } from "vitest";
import { same, split, through } from "./files.fixture.js";
import { check, compress, decompress, decompressRange, decompressStream, inspect, repair } from "./index.js";

const text = sampleText(9000);
const zeros = (count) => new Uint8Array(count);
/** What `dd conv=sync` makes of a file. */
const padded = (file, block) => concatBytes([file, zeros(block - (file.length % block))]);

describe.each([
  ["one block", {}],
  ["several blocks", { pipeline: "store", blockSize: 1000 }],
  ["a protected file", { protect: 20 }],
  ["a channel code", { pipeline: "huffman+rs" }],
])("zeros after %s", (_, options) => {
  const file = compress(text, options);

  test("are padding if they fill a block, are whole blocks, or are too few to be a file", async () => {
    const tapes = [512, 1000, 10_240].map((block) => padded(file, block));
    for (const tape of [...tapes, ...[1, 16, 4096].map((count) => concatBytes([file, zeros(count)]))]) {
      expect(same(decompress(tape, { salvage: expect.unreachable }), text)).toBe(true);
      expect(same(await through(decompressStream(), split(tape, 701)), text)).toBe(true);
      expect(same(await decompressRange(tape, { start: 8500 }), text.subarray(8500))).toBe(true);
      expect(await inspect(tape)).toMatchObject({ size: text.length, frames: 1 });
      expect(await check(tape)).toMatchObject({ damaged: 0 });
      expect(same(await repair(tape), file)).toBe(true);
    }
  });

  test("are reported if they may be a joined file that was wiped, or if anything follows them", async () => {
    const wiped = zeros(file.length);
    for (const parts of [
      [file, wiped],
      [file, wiped, file],
      [padded(file, 512), file],
      [padded(file, 512), Uint8Array.of(1), zeros(511)],
    ]) {
      const joined = concatBytes(parts);
      expect(() => decompress(joined)).toThrow(/garbage/);
      await expect(decompressRange(joined, { start: 0 })).rejects.toThrow(/garbage/);
      const losses = [];
      const saved = decompress(joined, { salvage: (lost) => losses.push(lost) });
      expect([same(saved.subarray(0, text.length), text), losses.length > 0]).toEqual([true, true]);
    }
  });

  test("do not hide a cut", () => {
    expect(() => decompress(padded(file.subarray(0, file.length >> 1), 512))).toThrow();
  });
});

test("no file that holds data is as short as the zeros that always pass, and zeros alone are no file", () => {
  expect(compress(zeros(1), { pipeline: "store" }).length).toBeGreaterThan(16);
  expect(() => decompress(zeros(512))).toThrow("not a .blm file");
});

test("a padded file repairs itself, also where its own end or a joined one's start has turned to zeros", () => {
  const file = compress(text, { pipeline: "store", protect: 20 });
  const tape = padded(concatBytes([file, file]), 10_240);
  tape.fill(0, file.length, file.length + 400).fill(0, 2 * file.length - 400);
  expect(same(decompress(tape), concatBytes([text, text]))).toBe(true);
});

test("a range of a padded file is read through the index", async () => {
  for (const protect of [undefined, 1]) {
    const file = compress(text, { pipeline: "store", blockSize: 3000, protect });
    // Reading from the start would meet this damage.
    const tape = padded(concatBytes([file, file]), 512).fill(1, 4000, 5500);
    expect(same(await decompressRange(tape, { start: 17_000 }), text.subarray(8000))).toBe(true);
  }
});

test("padding of any length is passed over as it comes", async () => {
  const chunks = [compress(text), ...Array(50).fill(zeros(2 ** 20))];
  expect(same(await through(decompressStream(), chunks), text)).toBe(true);
  await expect(through(decompressStream(), [...chunks, chunks[0]])).rejects.toThrow(
    "padding would come last",
  );
});
