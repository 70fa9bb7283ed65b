import { once } from "node:events";
import { Readable, Transform, Writable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { createRandom } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { createCompress, createDecompress } from "../../dist/node/index.js";
import { same, split } from "../files.fixture.js";
import { BadOptionsError, compress, createRegistry, decompress, TruncatedDataError } from "../index.js";

const text = sampleText(100_000);
const FAST = { pipeline: "fast" };
const flush = (stream) => promisify(stream.flush).call(stream);

test.each([0, 100_000])("%d bytes piped give the file that compress gives", async (size) => {
  const [data, options] = [text.subarray(0, size), { blockSize: 30_000 }];
  expect(createCompress()).toBeInstanceOf(Transform);
  const file = await buffer(Readable.from(split(data, 7000)).pipe(createCompress(options)));
  expect(same(file, compress(data, options))).toBe(true);
  expect(same(await buffer(Readable.from(split(file, 999)).pipe(createDecompress())), data)).toBe(true);
});

test("takes an ArrayBuffer, and any view of one", async () => {
  const stream = createCompress();
  stream.write(Uint8Array.of(1, 2).buffer);
  stream.write(new DataView(Uint8Array.of(9, 3, 9).buffer, 1, 1));
  stream.end(Uint8Array.of(4).buffer);
  const file = new Uint8Array(await buffer(stream));
  expect([...(await buffer(createDecompress().end(file.buffer)))]).toEqual([1, 2, 3, 4]);
});

test.each([
  [FAST, 100],
  [{}, 100],
  [FAST, 70_000],
  [{ ...FAST, blockSize: 5000 }, 5000],
])("with %j, %d bytes can be read once flush has called back", async (options, size) => {
  const stream = createCompress(options);
  const parts = [];
  stream.on("data", (part) => parts.push(part));
  for (const count of [1, 2]) {
    stream.write(text.subarray(0, size));
    await flush(stream);
    expect(decompress(Buffer.concat(parts), { salvage() {} })).toHaveLength(count * size);
    expect(() => decompress(Buffer.concat(parts))).toThrow(TruncatedDataError);
  }
  await flush(stream.end());
  expect(decompress(Buffer.concat(parts))).toHaveLength(2 * size);
});

test.each([[{ flushTimeout: 5 }], [{}]])(
  "with %j each event crosses a pipe before the next is written",
  async (options) => {
    const stream = createCompress({ ...FAST, ...options });
    const reader = stream.pipe(createDecompress()).setEncoding("utf8");
    for (const event of ["one", "two", "three"]) {
      stream.write(event);
      if (!options.flushTimeout) stream.flush();
      expect(await once(reader, "data")).toEqual([event]);
    }
    await once(stream.end(), "close");
  },
);

test("a reader that stops holds back the decoder, and the writer", async () => {
  const registry = createRegistry();
  const decoder = createDecompress({ registry });
  decoder.write(compress(new Uint8Array(8_000_000), { ...FAST, blockSize: 65_536 }));
  const encoder = createCompress({ ...FAST, blockSize: 4096, registry });
  const noise = createRandom(1).bytes(4096);
  for (let count = 0; count < 500; count++) encoder.write(noise);
  await setTimeout(50);
  expect(decoder.readableLength).toBeLessThan(200_000);
  expect(encoder.readableLength).toBeLessThan(200_000);
  expect(await buffer(decoder.end())).toHaveLength(8_000_000);
  expect(decompress(await buffer(encoder.end()))).toHaveLength(500 * 4096);
});

test("failures reach the pipeline", async () => {
  const drain = (input, stream) =>
    pipeline(Readable.from([input]), stream, new Writable({ write: (_chunk, _encoding, done) => done() }));
  await expect(drain(compress(text, FAST).subarray(0, -1), createDecompress())).rejects.toThrow(
    TruncatedDataError,
  );
  await expect(drain(gzipSync(text), createDecompress())).rejects.toThrow("gzip");
  await expect(drain(text, createCompress({ signal: AbortSignal.abort() }))).rejects.toMatchObject({
    name: "AbortError",
  });
  expect(() => createCompress({ protect: 10, flushTimeout: 0 })).toThrow(BadOptionsError);

  const guarded = createCompress({ protect: 10 }).on("error", () => {});
  guarded.write("abc");
  await expect(flush(guarded)).rejects.toThrow("cannot be flushed");
});
