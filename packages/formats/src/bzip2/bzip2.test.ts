import { BitReader, BitWriter } from "@bitloom/bitio";
import { BadInputError } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { EXHAUSTIVE, swept } from "../../../../test/sweep.fixture.js";
import { ascii, edgeCases, expectBytes, hex, join, mixture, noise, pipe, run } from "../bytes.fixture.js";
import { native, testWith } from "../native.fixture.js";
import { encodeBzip2Block } from "./block-encoder.js";
import { decodeBzip2, decodeBzip2Stream, encodeBzip2, encodeBzip2Stream } from "./bzip2.js";
import { blockCrc } from "./crc.js";
import { toggleRandomisation } from "./randomised.js";
import { decodeZeroRuns, encodeZeroRuns } from "./zero-runs.js";

/** Bytes with no two alike in a row, which a block holds as they are. */
const runless = (length) => noise(length).map((byte, index) => (byte & 14) | (index & 1) | 64);

/** The stream's CRC depends on where each block ends. Zeros of padding follow the end mark and it. */
function streamCrcOf(file) {
  const bits = Array.from(file.subarray(-11), (byte) => byte.toString(2).padStart(8, "0")).join("");
  const start = bits.indexOf((0x177245385090).toString(2).padStart(48, "0")) + 48;
  return Number.parseInt(bits.slice(start, start + 32), 2);
}

function expectAgreement(input, level) {
  const [ours, theirs] = [encodeBzip2(input, { level }), native(`bzip2 -c${level}`, input)];
  expectBytes(native("bzip2 -dc", ours), input);
  expectBytes(decodeBzip2(theirs), input);
  expect(streamCrcOf(ours)).toBe(streamCrcOf(theirs));
  return ours.length / theirs.length;
}

/** A copy of a file with one field replaced. */
function withField(file, position, width, value) {
  const [reader, writer] = [new BitReader(file), new BitWriter()];
  while (reader.position < position) writer.writeBits(reader.readBits(1), 1);
  writer.writeBits(value, width);
  for (reader.skip(width); reader.remaining > 0; ) writer.writeBits(reader.readBits(1), 1);
  return writer.toBytes();
}

test("the CRC has its catalogued check value, in one piece or two", () => {
  expect(blockCrc(ascii("123456789"))).toBe(0xfc891918);
  expect(blockCrc(ascii("456789"), blockCrc(ascii("123")))).toBe(0xfc891918);
});

test("runs of zeros are numbers in bijective base 2", () => {
  const digits = [[0], [1], [0, 0], [1, 0], [0, 1], [1, 1], [0, 0, 0]];
  for (const [index, expected] of digits.entries()) {
    const depths = join(run(index + 1), run(1, 5));
    expect([...encodeZeroRuns(depths, 9)]).toEqual([...expected, 6, 9]);
    const restored = run(depths.length, 1);
    expect(decodeZeroRuns(Uint16Array.of(...expected, 6), restored)).toBe(depths.length);
    expect(restored).toEqual(depths);
  }
  expect(decodeZeroRuns(new Uint16Array(64).fill(1), run(900_000))).toBe(-1);
});

test("an empty input is a header and an end mark", () => {
  expect(encodeBzip2(ascii(""))).toEqual(hex("425a6839 177245385090 00000000"));
});

testWith(["bzip2"], "bzip2 agrees with us on edge cases", () => {
  for (const input of swept([...edgeCases(), run(5_200_000, 9)], 3)) expectAgreement(input, 1);
});

testWith(["bzip2"], "bzip2 agrees with us at every level, and is at most 0.5% smaller", () => {
  const input = mixture(1_050_000);
  for (const level of swept([1, 2, 3, 4, 5, 6, 7, 8, 9], 4)) {
    const length = level === 1 || level === 9 ? input.length : 30_000;
    expect(expectAgreement(input.subarray(0, length), level)).toBeLessThan(1.005);
  }
});

testWith(["bzip2"], "bzip2 agrees with us on runs that straddle the end of a block", () => {
  for (let before = 99_975; before <= 99_982; before += EXHAUSTIVE ? 1 : 3) {
    expectAgreement(join(runless(before), run(before % 2 ? 600 : 4, 1), ascii("end")), 1);
  }
});

for (const line of ["pbzip2 -c -b1", "lbzip2 -c -1", "lbzip2 -c -1 --sequential"]) {
  testWith([line.split(" ")[0]], `reads what ${line} writes`, () => {
    const input = mixture(350_000);
    expectBytes(
      decodeBzip2(join(native(line, ascii("")), native(line, input), native(line, ascii("")))),
      input,
    );
  });
}

testWith(["lbzip2"], "lbzip2, a stricter decoder, reads ours", () => {
  const inputs = [...edgeCases(), mixture(250_000)];
  const file = join(...inputs.map((input) => encodeBzip2(input, { level: 1 })));
  expectBytes(native("lbzip2 -dc", file), join(...inputs));
});

testWith(["bzip2"], "reads a randomised block as bzip2 does", () => {
  // Long enough for the cycle of gaps to start again.
  const input = runless(300_000).map((byte, index) => byte ^ ((index & 1) << 5));
  const flipped = input.slice();
  toggleRandomisation(flipped);
  const plain = encodeBzip2(flipped);
  const crc = blockCrc(input);
  const file = withField(plain, 80, 32, crc);
  file[14] |= 0x80;
  const end = 32 + encodeBzip2Block({ bytes: flipped, crc }).bitLength;
  const randomised = withField(file, end + 48, 32, crc);
  expectBytes(native("bzip2 -dc", randomised), input);
  expectBytes(decodeBzip2(randomised), input);
});

test.each([
  [24, 8, 0x30, "the level is not a digit"],
  [32, 8, 0, "a block's mark is missing"],
  [80, 32, 0, "block checksum mismatch"],
  [113, 24, 6, "a block of 6 bytes has no row 6"],
  [137, 16, 0, "a block uses no bytes"],
  [169, 3, 1, "a block has 1 tables"],
  [169, 3, 7, "a block has 7 tables"],
  [187, 2, 3, "a selector names no table"],
  [188, 5, 21, "a codeword has 21 bits"],
  [188, 5, 0, "a codeword has 0 bits"],
])("a bad field at bit %i is named", (position, width, value, reason) => {
  expect(() => decodeBzip2(withField(encodeBzip2(ascii("banana")), position, width, value))).toThrow(reason);
});

test("a block longer than its level allows is refused", () => {
  const file = encodeBzip2(runless(100_001), { level: 2 });
  expect(() => decodeBzip2(file.with(3, 0x31))).toThrow("too long for level 1");
});

test("the stream's own CRC is checked", () => {
  expect(() => decodeBzip2(hex("425a6839 177245385090 00000001"))).toThrow("stream checksum mismatch");
});

test("nothing of a damaged block comes out, however long it is", async () => {
  const { readable, writable } = decodeBzip2Stream();
  const written = writable.getWriter().write(withField(encodeBzip2(run(5_000_000)), 80, 32, 0));
  await expect(Promise.all([readable.getReader().read(), written])).rejects.toThrow("checksum mismatch");
});

test("blocks that are compressed elsewhere, last first, make the same stream", async () => {
  async function* mapBlocks(blocks) {
    const copies = [];
    for await (const block of blocks) copies.unshift(structuredClone(block));
    expect(copies).toHaveLength(4);
    yield* copies.map(encodeBzip2Block).reverse();
  }
  const input = sampleText(350_000, 2);
  const output = await pipe(encodeBzip2Stream({ level: 1, mapBlocks }), input, () => 65_536);
  expectBytes(output, encodeBzip2(input, { level: 1 }));
  expect(() => encodeBzip2Block({ bytes: ascii(""), crc: 0 })).toThrow(BadInputError);
});

test.each([
  ["out of order", (results) => results.reverse()],
  ["without the last", (results) => results.slice(0, -1)],
  ["twice", (results) => [...results, ...results]],
  ["uncompressed", (_, blocks) => blocks],
])("blocks that come back %s are an error", async (_, change) => {
  async function* mapBlocks(source) {
    const blocks = [];
    for await (const block of source) blocks.push(block);
    yield* change(blocks.map(encodeBzip2Block), blocks);
  }
  const output = pipe(encodeBzip2Stream({ level: 1, mapBlocks }), sampleText(110_000));
  await expect(output).rejects.toThrow(/mapBlocks must yield/);
});

test("a mapper that stops reading blocks is an error", async () => {
  async function* mapBlocks(blocks) {
    yield encodeBzip2Block((await blocks.next()).value);
  }
  const output = pipe(encodeBzip2Stream({ level: 1, mapBlocks }), sampleText(110_000));
  await expect(output).rejects.toThrow(/mapBlocks must yield/);
});
