import { expect, test } from "vitest";
import { ascii, expectBytes, hex, join, mixture, native, noise, pipe, testWith } from "../samples.fixture.js";
import { decodeLz4, decodeLz4Stream, encodeLz4 } from "./lz4.js";

const input = join(mixture(300_000), noise(140_000), mixture(300_000));

for (const flags of ["-B4 -BD", "-B5 -BD -BX -9", "-B6 -BX --no-frame-crc", "-B7", "-B1000 -BD"]) {
  testWith(["lz4"], `reads what lz4 ${flags} writes`, async () => {
    expectBytes(await pipe(decodeLz4Stream(), native(`lz4 -c ${flags}`, input), () => 50_001), input);
  });
}

testWith(["lz4"], "each checksum is checked", async () => {
  const file = native("lz4 -c -BX", noise(100));
  for (const [index, reason] of [
    [6, ": header checksum"],
    [20, ": block checksum"],
    [-1, ": checksum"],
  ])
    await expect(decodeLz4(file.with(index, file.at(index) ^ 1))).rejects.toThrow(`${reason} mismatch`);
});

testWith(["lz4"], "the legacy format is refused by name", async () => {
  await expect(decodeLz4(native("lz4 -c -l", input))).rejects.toThrow("legacy format");
});

test("skippable frames and empty stored blocks are passed over", async () => {
  const frame = await encodeLz4(ascii("ab"));
  const padded = join(frame.subarray(0, 7), hex("00000080"), frame.subarray(7));
  expectBytes(await decodeLz4(join(hex("502a4d18 01000000 ff"), padded, frame)), ascii("abab"));
});
