import * as zlib from "node:zlib";
import { BadOptionsError, TruncatedDataError } from "@bitloom/core";
import { nodeZlib } from "@bitloom/core/coders";
import { describe, expect, test } from "vitest";
import { swept } from "../../../../test/sweep.fixture.js";
import { ascii, expectBytes, hex, join, mixture, noise, pipe, run } from "../bytes.fixture.js";
import * as entry from "../index.js";
import { PLATFORMS, withoutNodeZlib } from "../platforms.fixture.js";

const formats = { ...entry };
const THEIRS = {
  Gzip: [zlib.gzipSync, zlib.gunzipSync],
  Zlib: [zlib.deflateSync, zlib.inflateSync],
  Deflate: [zlib.deflateRawSync, zlib.inflateRawSync],
};

test("Node's zlib is used where there is one", async () => {
  expect(nodeZlib()?.crc32).toBe(zlib.crc32);
  expect(await withoutNodeZlib(nodeZlib)).toBeUndefined();
});

describe.each(Object.keys(THEIRS))("%s", (name) => {
  const [theirEncode, theirDecode] = THEIRS[name];
  const [encode, decode] = [formats[`encode${name}`], formats[`decode${name}`]];

  test("pako agrees with Node's zlib", () =>
    withoutNodeZlib(async () => {
      for (const [input, level] of [
        [mixture(600_000), 6],
        [noise(2 ** 18), 0],
        [run(2 ** 19), 1],
        [run(0), 9],
      ]) {
        const file = encode(input, { level });
        expectBytes(theirDecode(file), input);
        expectBytes(await pipe(formats[`encode${name}Stream`]({ level }), input, () => 70_001), file);
        expectBytes(await pipe(formats[`decode${name}Stream`](), theirEncode(input), () => 7001), input);
      }
    }));

  test("every cut and every damaged byte has the same outcome with both libraries", async () => {
    const member = new Uint8Array(theirEncode(mixture(600)));
    const file = name === "Gzip" ? join(member, member) : member;
    const files = swept(file.entries(), 5).flatMap(([index, byte]) => [
      file.subarray(0, index),
      file.with(index, byte ^ (1 << (index % 8))),
    ]);
    const outcomes = () =>
      [...files, join(file, hex("00 00")), join(file, hex("00 01"))].map((bytes) => {
        try {
          return zlib.crc32(decode(bytes));
        } catch (error) {
          return `${error.code}: ${error.message}`;
        }
      });
    expect(outcomes()).toEqual(await withoutNodeZlib(outcomes));
  });

  test.each(PLATFORMS)("a flushed stream is live in %s, and gives all back when it is killed", (_, on) =>
    on(async () => {
      const encoder = formats[`encode${name}Stream`]({ flushTimeout: 0 });
      const decoder = formats[`decode${name}Stream`]();
      const [input, wire] = [encoder.writable.getWriter(), encoder.readable.getReader()];
      const [relay, output] = [decoder.writable.getWriter(), decoder.readable.getReader()];
      const line = noise(200);
      const sent = [];
      for (let count = 1; count <= 3; count++) {
        input.write(line);
        sent.push((await wire.read()).value);
        relay.write(sent.at(-1));
        expectBytes((await output.read()).value, line);
        expect(theirDecode(join(...sent), { finishFlush: zlib.constants.Z_SYNC_FLUSH })).toHaveLength(
          200 * count,
        );
      }
      // Noise is this small only as a copy of what came before.
      expect(sent[2].length).toBeLessThan(20);
      relay.close().catch(() => {});
      await expect(output.read()).rejects.toThrow(TruncatedDataError);
    }),
  );
});

test("a bare gzip header gives the same fields with both libraries", async () => {
  const headers = () =>
    ["00000000", "00ca9a3b", "ffffffff"].map((time) => {
      const file = join(hex(`1f8b0800 ${time}`), zlib.gzipSync("a").subarray(8));
      const found = [];
      formats.decodeGzip(file, { onHeader: (header) => found.push(header) });
      return found[0];
    });
  expect(headers()[1]).toEqual({ modified: new Date(1e12) });
  expect(headers()).toStrictEqual(await withoutNodeZlib(headers));
});

test("a flush comes after the timeout, with no further input", async () => {
  const { readable, writable } = formats.encodeGzipStream({ flushTimeout: 20 });
  writable.getWriter().write(ascii("hello"));
  const { value } = await readable.getReader().read();
  expect(String(zlib.gunzipSync(value, { finishFlush: zlib.constants.Z_SYNC_FLUSH }))).toBe("hello");
});

test("a timeout that is bad, or cannot be kept, is refused at the start", () => {
  expect(() => formats.encodeGzipStream({ flushTimeout: -1 })).toThrow(BadOptionsError);
  expect(() => formats.encodeBzip2Stream({ flushTimeout: 0 })).toThrow("bzip2 cannot flush");
  expect(() => formats.encodeZStream({ flushTimeout: 10 })).toThrow(".Z cannot flush");
});
