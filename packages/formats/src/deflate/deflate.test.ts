import * as zlib from "node:zlib";
import { UnsupportedError } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { ascii, edgeCases, expectBytes, hex, join, mixture, noise, pipe } from "../bytes.fixture.js";
import { native, testWith } from "../native.fixture.js";
import {
  decodeDeflate,
  decodeGzip,
  decodeGzipStream,
  decodeZlib,
  encodeDeflate,
  encodeGzip,
  encodeZlib,
} from "./deflate.js";

test.each([
  ["gzip", encodeGzip, decodeGzip, zlib.gzipSync, zlib.gunzipSync],
  ["zlib", encodeZlib, decodeZlib, zlib.deflateSync, zlib.inflateSync],
  ["deflate", encodeDeflate, decodeDeflate, zlib.deflateRawSync, zlib.inflateRawSync],
])("%s agrees with Node's zlib at every level", (_name, encode, decode, theirEncode, theirDecode) => {
  const cases = [
    ...[0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((level) => [mixture(20_000), level]),
    ...edgeCases().map((input) => [input, 6]),
    // Around the size of the pieces that pako is given and fills.
    ...[-1, 0, 1].flatMap((more) => [0, 1].map((level) => [noise(2 ** 18 + more), level])),
  ];
  for (const [input, level] of cases) {
    expectBytes(theirDecode(encode(input, { level })), input);
    expectBytes(decode(theirEncode(input, { level })), input);
  }
});

testWith(["gzip"], "gzip agrees with us at every level and on edge cases", () => {
  const levels = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((level) => [mixture(40_000), level]);
  for (const [input, level] of [...levels, ...edgeCases().map((input) => [input, 6])]) {
    expectBytes(native("gzip -dc", encodeGzip(input, { level })), input);
    expectBytes(decodeGzip(native(`gzip -c${level}`, input)), input);
  }
});

for (const line of ["pigz -c -b 32", "pigz -c -b 32 --independent --comment hello", "bgzip -c"]) {
  testWith([line.split(" ")[0]], `reads what ${line} writes`, () => {
    const input = mixture(200_000);
    expectBytes(decodeGzip(join(native(line, input), native(line, ascii("")))), input);
  });
}

test("a higher level is smaller", () => {
  const [stored, fast, best] = [0, 1, 9].map((level) => encodeGzip(sampleText(50_000, 1), { level }).length);
  expect(stored).toBeGreaterThan(50_000);
  expect(best).toBeLessThan(fast);
});

/** A member with every optional field of RFC 1952. */
function fullMember(input) {
  const header = join(hex("1f8b 08 1e 00ca9a3b 00 03 0600 4142 0200 0102"), ascii("../../name\0a comment\0"));
  // The header's checksum is the low half of its CRC-32, which a gzip trailer starts with.
  return join(header, zlib.gzipSync(header).subarray(-8, -6), zlib.gzipSync(input).subarray(10));
}

test("reads a header with a name, a comment, an extra field and a checksum", async () => {
  const headers = [];
  const file = join(fullMember(ascii("one")), encodeGzip(ascii("two")));
  expect(String(zlib.gunzipSync(file))).toBe("onetwo");
  const stream = decodeGzipStream({ onHeader: (header) => headers.push(header) });
  expectBytes(await pipe(stream, file, () => 1), ascii("onetwo"));
  expect(headers).toEqual([
    { name: "../../name", comment: "a comment", extra: hex("4142 0200 0102"), modified: new Date(1e12) },
    {},
  ]);
});

test.each([
  [20, "header checksum mismatch"],
  [-8, ": checksum mismatch"],
  [-4, "length mismatch"],
  [-1, "length mismatch"],
])("damage to byte %i of a gzip member is named", (index, reason) => {
  const file = fullMember(ascii("one"));
  expect(() => decodeGzip(file.with(index, file.at(index) ^ 0x80))).toThrow(reason);
});

test("zlib data that needs a dictionary is refused by name", () => {
  const encoded = zlib.deflateSync(ascii("hello"), { dictionary: ascii("hello") });
  expect(() => decodeZlib(encoded)).toThrow(UnsupportedError);
});
