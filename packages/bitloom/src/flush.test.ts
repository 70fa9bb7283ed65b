import { constants, createGzip } from "node:zlib";
import { encodeChunks } from "@bitloom/container";
import { createRandom, FLUSH } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { sweptBelow } from "../../../test/sweep.fixture.js";
import { createPool } from "../dist/node/index.js";
import { collect, flipped, same, split, through } from "./files.fixture.js";
import {
  BadOptionsError,
  BitloomError,
  compress,
  compressStream,
  createRegistry,
  decompress,
  decompressRange,
  decompressStream,
  inspect,
  PluginError,
  repair,
  TruncatedDataError,
} from "./index.js";

const random = createRandom(5);
const events = Array.from({ length: 300 }, (_, id) => {
  const event = {
    id,
    level: ["info", "warn"][random.below(2)],
    path: `/items/${random.below(900)}`,
    status: 200,
  };
  return new TextEncoder().encode(`${JSON.stringify(event)}\n`);
});
const join = (parts) => new Uint8Array(Buffer.concat(parts));
const live = (chunks, options) =>
  through(compressStream({ pipeline: "fast", flushTimeout: 0, ...options }), chunks);

/** Writes each chunk only once the one before has come out at the far end, so it hangs unless all are flushed. */
async function converse(chunks, options) {
  const encoder = compressStream(options);
  const writer = encoder.writable.getWriter();
  const reader = encoder.readable.pipeThrough(decompressStream({ pool: options.pool })).getReader();
  for (const chunk of chunks) {
    writer.write(chunk);
    const parts = [];
    while (join(parts).length < chunk.length) parts.push((await reader.read()).value);
    expect(same(join(parts), chunk)).toBe(true);
  }
  writer.close();
  expect((await reader.read()).done).toBe(true);
}

const mixed = [...events.slice(0, 3), sampleText(70_000), events[3], sampleText(40_000), events[4]];

test.each(["fast", "default", "max", "store", "mtf+huffman", "lzlive"])(
  "%s hands each chunk on",
  (pipeline) => converse(mixed, { pipeline, flushTimeout: 0 }),
);

test("a timeout flushes, and so does a stream on threads", async () => {
  await converse(mixed, { flushTimeout: 5 });
  const pool = createPool({ threads: 2 });
  try {
    await converse(mixed, { flushTimeout: 0, pool });
    await converse([sampleText(3000), events[0], sampleText(5500)], {
      flushTimeout: 0,
      pool,
      blockSize: 1000,
    });
    expect(same(await live(mixed, { pool }), await live(mixed))).toBe(true);
  } finally {
    await pool.close();
  }
});

test("flushing keeps the history, as gzip's does", async () => {
  const gzip = createGzip({ flush: constants.Z_SYNC_FLUSH });
  const gzipped = collect(gzip);
  for (const event of events) await new Promise((resolve) => gzip.write(event, resolve));
  gzip.end();
  const { length } = await gzipped;
  expect((await live(events)).length).toBeLessThan(1.25 * length);
  expect((await live(events, { pipeline: "default" })).length).toBeLessThan(length);
});

test("a stream that ends before its timeout is an ordinary file", async () => {
  expect(same(await live(events, { flushTimeout: 1e6 }), compress(join(events), { pipeline: "fast" }))).toBe(
    true,
  );
});

test("a flushed file has an index like any other", async () => {
  const data = join(mixed);
  const file = await live(mixed);
  const { blocks, size, version } = await inspect(file);
  expect([size, version, blocks.map((block) => block.pipeline)]).toEqual([
    data.length,
    2,
    ["lzlive", "lzfast", "lzlive"],
  ]);
  expect(same(decompress(file), data) && same(await repair(file), file)).toBe(true);
  for (const start of [0, 70, 5000, 71_000, data.length - 9])
    expect(
      same(await decompressRange(file, { start, end: start + 99 }), data.subarray(start, start + 99)),
    ).toBe(true);
  const small = await inspect(await live(events, { blockSize: 1000 }));
  expect(Math.max(...small.blocks.map((block) => block.size))).toBeLessThanOrEqual(1000);
});

test("a stream that is cut anywhere gives back all that was flushed, and reports the cut", async () => {
  const sent = [];
  for await (const chunk of ReadableStream.from(events.slice(0, 5)).pipeThrough(
    compressStream({ flushTimeout: 0 }),
  ))
    sent.push(chunk);
  const file = join(sent);
  for (const cut of sweptBelow(file.length, 9)) {
    const whole = sent.slice(0, 5).filter((_, index) => join(sent.slice(0, index + 1)).length <= cut).length;
    const parts = [];
    const sink = new WritableStream({ write: (chunk) => void parts.push(chunk) });
    const decoded = ReadableStream.from(split(file.subarray(0, cut), 7)).pipeThrough(decompressStream());
    await expect(decoded.pipeTo(sink)).rejects.toThrow(TruncatedDataError);
    expect(same(join(parts), join(events.slice(0, whole)))).toBe(true);
    if (whole === 0) continue;
    // A log that is written again after a crash.
    const lost = [];
    const salvaged = decompress(join([file.subarray(0, cut), file]), {
      salvage: (range) => lost.push(range),
    });
    expect(same(salvaged, join([...events.slice(0, whole), ...events.slice(0, 5)]))).toBe(true);
    expect(lost.length).toBeGreaterThan(0);
  }
});

test("every flipped bit is an error, and salvage gives the pieces before it", async () => {
  const data = join(events.slice(0, 4));
  const file = await live(events.slice(0, 4));
  for (let bit = 0; bit < 8 * file.length; bit++) {
    expect(() => decompress(flipped(file, bit))).toThrow(BitloomError);
    const salvaged = decompress(flipped(file, bit), { salvage() {} });
    expect(same(salvaged, data.subarray(0, salvaged.length))).toBe(true);
  }
  expect(decompress(flipped(file, 8 * (file.length - 20)), { salvage() {} })).toEqual(
    join(events.slice(0, 3)),
  );
});

test("a flush that no timeout announced starts a frame of version 2", async () => {
  const chunks = [sampleText(2500), FLUSH, events[0], FLUSH];
  const file = await collect(
    encodeChunks(chunks, { registry: createRegistry(), pipeline: "fast", blockSize: 1000 }),
  );
  expect(await inspect(file)).toMatchObject({ frames: 2, version: 2 });
  expect(same(decompress(file), join(chunks))).toBe(true);
});

test("a flush skips no stage, and cuts no number in two", async () => {
  const { blocks } = await inspect(await live(events.slice(0, 2), { pipeline: "delta+fast" }));
  expect(blocks.map(({ pipeline }) => /^delta/.test(pipeline))).toEqual([true, true]);
  const numbers = Float32Array.from({ length: 500 }, (_, index) => index / 7);
  const file = await live(split(new Uint8Array(numbers.buffer), 801), { pipeline: "quantize:error=0.5" });
  const restored = new Float32Array(decompress(file).buffer);
  expect(numbers.every((value, index) => Math.abs(restored[index] - value) <= 0.5)).toBe(true);
});

test("a plugin's session is verified", async () => {
  const copy = (bytes) => bytes;
  const codec = { id: "acme/lose", role: "compress", summary: "", encode: copy, decode: copy };
  const sessions = { createEncoder: () => copy, createDecoder: () => (code) => code.map(() => 0) };
  const registry = createRegistry([{ name: "acme", codecs: [{ ...codec, ...sessions }] }]);
  await expect(live(events, { registry, pipeline: "acme/lose" })).rejects.toThrow(PluginError);
});

test("protection cannot flush, and says so at the start", () => {
  for (const options of [{ protect: 10 }, { pipeline: "fast+rs" }, { flushTimeout: -1 }])
    expect(() => compressStream({ flushTimeout: 0, ...options })).toThrow(BadOptionsError);
});
