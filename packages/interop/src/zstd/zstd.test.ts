import { CorruptDataError, LimitExceededError, TruncatedDataError } from "@bitloom/core";
import { expect, test } from "vitest";
import { ascii, expectBytes, hex, join, mixture, native, pipe, run, testWith } from "../samples.fixture.js";
import { decodeZstd, decodeZstdStream, encodeZstd } from "./zstd.js";

const input = mixture(300_000);

for (const flags of [
  "--long=27",
  "--long=30",
  "--no-check",
  "--fast=5",
  "-19 --zstd=wlog=10",
  "--stream-size=300000",
]) {
  testWith(["zstd"], `reads what zstd ${flags} writes`, async () => {
    expectBytes(await decodeZstd(native(`zstd -c ${flags}`, input)), input);
  });
}

testWith(["zstd"], "a window is weighed at its true size", async () => {
  const file = native("zstd -c --long=27", input);
  expectBytes(await decodeZstd(file, { memory: 2 ** 27 }), input);
  await expect(decodeZstd(file, { memory: 2 ** 27 - 1 })).rejects.toThrow("134,217,728 bytes, over");
  const widest = native("zstd -c --long=31", input);
  await expect(decodeZstd(widest)).rejects.toThrow(LimitExceededError);
  await expect(decodeZstd(widest, { memory: 2 ** 32 })).rejects.toThrow("more than 1 GiB is not supported");
});

test("skippable frames are passed over wherever they are", async () => {
  const skippable = (size) => join(hex("5a2a4d18"), Uint8Array.of(size, 0, 0, 0), run(size, 9));
  const frame = await encodeZstd(ascii("ab"));
  const file = join(skippable(5), frame, skippable(0), frame, skippable(3));
  expectBytes(await pipe(decodeZstdStream(), file, () => 1), ascii("abab"));
  expect(await decodeZstd(skippable(1))).toHaveLength(0);
  await expect(decodeZstd(file.subarray(0, -1))).rejects.toThrow(TruncatedDataError);
});

test("a stated size is checked, even when the last block is empty", async () => {
  // A run of five bytes, and then an empty stored block.
  const frame = (size) => join(hex("28b52ffd 20"), [size], hex("2a0000 61 010000"));
  expectBytes(await decodeZstd(frame(5)), ascii("aaaaa"));
  await expect(decodeZstd(frame(6))).rejects.toThrow(CorruptDataError);
});

test.each([
  ["28b52ffd 21 07 00 010000", "needs dictionary 7"],
  ["27b52ffd 0000", "before 0.8"],
  ["502a4d18 00000000 04224d18", "LZ4 frame"],
])("%s is refused by name", async (digits, words) => {
  await expect(decodeZstd(hex(digits))).rejects.toMatchObject({
    code: "UNSUPPORTED",
    message: expect.stringContaining(words),
  });
});
