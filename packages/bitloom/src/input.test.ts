import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import {
  BadInputError,
  CorruptDataError,
  compress,
  compressStream,
  decompress,
  decompressStream,
  decompressText,
} from "./index.js";

const FAST = { pipeline: "fast" };
const through = async (stream, chunks) =>
  new Uint8Array(await new Response(ReadableStream.from(chunks).pipeThrough(stream)).arrayBuffer());
const buffer = Uint8Array.of(0, 1, 2, 3, 4, 5, 6, 7).buffer;
const shared = new SharedArrayBuffer(2);
new Uint8Array(shared).set([8, 9]);

describe.each([
  ["a string", "é😀", [0xc3, 0xa9, 0xf0, 0x9f, 0x98, 0x80]],
  ["an empty string", "", []],
  ["an ArrayBuffer", buffer, [0, 1, 2, 3, 4, 5, 6, 7]],
  ["a SharedArrayBuffer", shared, [8, 9]],
  ["part of a DataView", new DataView(buffer, 3, 2), [3, 4]],
  ["part of a Uint16Array", new Uint16Array(buffer, 2, 2), [2, 3, 4, 5]],
  ["an ArrayBuffer of another realm", runInNewContext("Uint8Array.of(5, 6).buffer"), [5, 6]],
])("%s", (_name, input, bytes) => {
  test("is compressed as its bytes", async () => {
    const file = compress(Uint8Array.from(bytes), FAST);
    expect(compress(input, FAST)).toEqual(file);
    expect(await through(compressStream(FAST), [input])).toEqual(file);
  });
});

test("a file may be an ArrayBuffer or a view, but not text", async () => {
  const file = compress("abc", FAST);
  const padded = Uint8Array.of(0, ...file, 0);
  expect(decompressText(file.slice().buffer)).toBe("abc");
  expect(decompressText(new DataView(padded.buffer, 1, file.length))).toBe("abc");
  expect(await through(decompressStream(), [file.slice().buffer])).toEqual(Uint8Array.of(97, 98, 99));
  expect(() => decompress("abc")).toThrow("not text");
});

test("a stream joins a surrogate pair that its chunks split, and refuses one that stays split", async () => {
  expect(await through(compressStream(FAST), ["a\ud83d", "", "\ude00b"])).toEqual(compress("a😀b", FAST));
  for (const chunks of [["a\ud83d"], ["\ud83d", Uint8Array.of(1)], ["\ud83d", "b"], ["\ude00"]])
    await expect(through(compressStream(FAST), chunks)).rejects.toThrow("surrogate");
});

test("text comes back exactly, its byte order mark included", () => {
  expect(decompressText(compress("\ufeffПривет\0😀", FAST))).toBe("\ufeffПривет\0😀");
});

// A stray continuation, an overlong form, a surrogate and a cut character: RFC 3629 forbids each.
test.each([[[0x80]], [[0xc0, 0x80]], [[0xed, 0xa0, 0x80]], [[0x61, 0xe2, 0x82]]])(
  "%j is not text",
  (bytes) => {
    expect(() => decompressText(compress(Uint8Array.from(bytes), FAST))).toThrow(BadInputError);
  },
);

test("gzip is named, with the function that reads it", async () => {
  const remedy = /gzip.*decompressAsync/;
  expect(() => decompress(gzipSync("abc"))).toThrow(remedy);
  expect(() => decompress(gzipSync("abc"))).toThrow(CorruptDataError);
  const bytes = [...gzipSync("abc")].map((byte) => Uint8Array.of(byte));
  await expect(through(decompressStream(), bytes)).rejects.toThrow(remedy);
});
