import { LsbBitWriter } from "@bitloom/bitio";
import { CorruptDataError, TruncatedDataError, UnsupportedError } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { swept } from "../../../../test/sweep.fixture.js";
import { ascii, edgeCases, expectBytes, hex, join, mixture, noise, pipe, run } from "../bytes.fixture.js";
import { native, testWith } from "../native.fixture.js";
import { decodeZ, decodeZStream, encodeZ } from "./z.js";

/** A file made of rows of `[width, codes]`, each padded with ones to a whole group, but the last. */
function fileOf(flags, ...rows) {
  const packed = rows.map(([width, codes], index) => {
    const writer = new LsbBitWriter();
    for (const code of codes) writer.writeBits(code, width);
    while (index < rows.length - 1 && writer.position % (8 * width) !== 0) writer.writeBits(1, 1);
    return writer.toBytes();
  });
  return join(Uint8Array.of(0x1f, 0x9d, flags), ...packed);
}

test("the codes are the textbook's", () => {
  const codes = [...ascii("TOBEORNOT"), 257, 259, 261, 266, 260, 262, 264];
  expect(encodeZ(ascii("TOBEORNOTTOBEORTOBEORNOT"))).toEqual(fileOf(0x90, [9, codes]));
  expect(encodeZ(ascii(""), { bits: 12 })).toEqual(hex("1f9d8c"));
});

testWith(["compress", "gzip"], "compress agrees with us at every width, and gzip reads ours", () => {
  const input = mixture(700_000);
  for (const bits of swept([9, 10, 11, 12, 13, 14, 15, 16], 4)) {
    const part = input.subarray(0, bits < 14 ? 400_000 : undefined);
    const ours = encodeZ(part, { bits });
    expectBytes(native("compress -dc", ours), part);
    expectBytes(native("gzip -dc", ours), part);
    // Past a full dictionary of 9 bits, ncompress 4.2 writes what it cannot read itself.
    const safe = bits === 9 ? part.subarray(0, 250) : part;
    expectBytes(decodeZ(native(`compress -c -b${bits}`, safe)), safe);
  }
});

testWith(["compress"], "until the dictionary is full, our bytes are those of compress", () => {
  const aroundWidening = [255, 256, 257, 258, 770, 771, 772].map((length) => noise(length));
  for (const input of swept([...edgeCases(), ...aroundWidening, sampleText(60_000, 1)], 2)) {
    const theirs = native("compress -c", input);
    expectBytes(encodeZ(input), theirs);
    expectBytes(decodeZ(theirs), input);
  }
});

test("a dictionary that was made on noise is dropped when text follows", () => {
  const [first, second] = [noise(30_000), sampleText(200_000, 1)];
  const size = (input) => encodeZ(input, { bits: 14 }).length;
  expect(size(join(first, second))).toBeLessThan(1.2 * (size(first) + size(second)));
});

const letters = (count) => [...noise(count)];
const HAND_MADE = [
  ["padding after a clear code", fileOf(0x90, [9, [97, 257, 256]], [9, [98, 257]]), ascii("aaabbb")],
  [
    "a clear code that ends its group",
    fileOf(0x90, [9, [...letters(7), 256]], [9, [0]]),
    join(noise(7), run(1)),
  ],
  ["two clear codes in a row", fileOf(0x90, [9, [97, 256]], [9, [256]], [9, [98]]), ascii("ab")],
  ["no clear code, where 256 is an entry", fileOf(0x10, [9, [97, 256]]), ascii("aaa")],
  ["padding where codes widen", fileOf(0x10, [9, letters(257)], [10, [0]]), join(noise(257), run(1))],
  [
    "10 bits after a full dictionary of 9",
    fileOf(0x89, [9, letters(256)], [10, [...ascii("and then there is enough text to tell")]]),
    join(noise(256), ascii("and then there is enough text to tell")),
  ],
];

test.each(HAND_MADE)("reads %s", async (_name, file, expected) => {
  expectBytes(decodeZ(file), expected);
  expectBytes(await pipe(decodeZStream(), file, () => 1), expected);
});

testWith(["gzip"], "gzip reads those files alike, and takes zero padding for data as we do", () => {
  for (const [name, file, expected] of HAND_MADE) expectBytes(native("gzip -dc", file), expected, name);
  const padded = join(encodeZ(ascii("abc")), run(512));
  expectBytes(decodeZ(padded), native("gzip -dc", padded));
});

test.each([
  ["no flags", hex("1f9d"), TruncatedDataError],
  ["reserved flags", hex("1f9db0"), CorruptDataError],
  ["8 bits", hex("1f9d88"), CorruptDataError],
  ["17 bits", hex("1f9d91"), UnsupportedError],
  ["a first code that is no letter", fileOf(0x90, [9, [257]]), CorruptDataError],
  ["a code past the dictionary", fileOf(0x90, [9, [97, 258]]), CorruptDataError],
  [
    "an entry from before a clear code",
    fileOf(0x90, [9, [97, 98, 99, 256]], [9, [97, 258]]),
    CorruptDataError,
  ],
  ["a cut within a code", fileOf(0x90, [9, [97, 99]]).subarray(0, -1), TruncatedDataError],
  ["a cut after a clear code", fileOf(0x90, [9, [97, 256]]), TruncatedDataError],
])("refuses %s", (_name, file, type) => {
  expect(() => decodeZ(file)).toThrow(type);
});
