import { setImmediate as turn } from "node:timers/promises";
import { sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { sweptBelow } from "../../../test/sweep.fixture.js";
import { createPool } from "../dist/node/index.js";
import { collect, flipped, same, split, through } from "./files.fixture.js";
import {
  BadInputError,
  CorruptDataError,
  compress,
  compressStream,
  decompressStream,
  TruncatedDataError,
  UnknownCodecError,
} from "./index.js";

const text = sampleText(1000);
const settings = { blockSize: 250 };
const file = compress(text, settings);

async function settleDown() {
  for (let round = 0; round < 20; round++) await turn();
}

test("the output is the same for every split into two chunks, and into equal ones", async () => {
  const splits = (bytes) => [
    ...sweptBelow(bytes.length, 7).map((at) => [bytes.subarray(0, at), bytes.subarray(at)]),
    ...[1, 2, 7, 250].map((size) => split(bytes, size)),
  ];
  for (const chunks of splits(text))
    expect(same(await through(compressStream(settings), chunks), file)).toBe(true);
  for (const chunks of splits(file)) expect(same(await through(decompressStream(), chunks), text)).toBe(true);
});

test("no chunks at all are the empty input", async () => {
  expect(compressStream()).toBeInstanceOf(TransformStream);
  expect(same(await through(compressStream(), []), compress(new Uint8Array(0)))).toBe(true);
  await expect(through(decompressStream(), [])).rejects.toThrow(TruncatedDataError);
});

test("a writer may reuse its buffer once a write has resolved", async () => {
  const stream = compressStream(settings);
  const result = collect(stream.readable);
  const writer = stream.writable.getWriter();
  const buffer = new Uint8Array(100);
  for (const chunk of split(text, 100)) {
    buffer.set(chunk);
    await writer.write(buffer);
  }
  await writer.close();
  expect(same(await result, file)).toBe(true);
});

test("an idle reader holds an endless source back, and cancelling reaches the source", async () => {
  let pulled = 0;
  let cancelled = "";
  const source = new ReadableStream({
    pull: (controller) => controller.enqueue(text.subarray(0, ++pulled && 250)),
    cancel(reason) {
      cancelled = reason;
    },
  });
  const reader = source.pipeThrough(compressStream(settings)).getReader();
  await reader.read();
  await settleDown();
  expect(pulled).toBeLessThan(6);
  await reader.cancel("enough");
  await settleDown();
  expect(cancelled).toBe("enough");
});

test("one small chunk is decoded only as fast as it is read", async () => {
  const bomb = compress(new Uint8Array(1e6), { blockSize: 10_000 });
  const reader = ReadableStream.from([bomb])
    .pipeThrough(decompressStream({ maxOutput: 50_000 }))
    .getReader();
  await settleDown();
  for (let block = 0; block < 4; block++) expect((await reader.read()).value).toHaveLength(10_000);
  reader.releaseLock();
});

test.each([compressStream, decompressStream])(
  "an abort fails both ends, even while they wait (%#)",
  async (create) => {
    const controller = new AbortController();
    const stream = create({ signal: controller.signal });
    const pending = stream.readable.getReader().read();
    controller.abort(new Error("stop"));
    await expect(pending).rejects.toThrow("stop");
    await expect(stream.writable.getWriter().write(text)).rejects.toThrow("stop");
    await expect(through(create({ signal: controller.signal }), [text])).rejects.toThrow("stop");
  },
);

test("a failing source, a bad chunk and a bad pipeline are all reported", async () => {
  async function* failing() {
    yield text;
    throw new Error("no more");
  }
  await expect(through(compressStream(), failing())).rejects.toThrow("no more");
  await expect(through(compressStream(), [[1, 2]])).rejects.toThrow(BadInputError);
  expect(() => compressStream({ pipeline: "nonesuch" })).toThrow(UnknownCodecError);
});

test.each([1, 3])("%d threads give the same bytes, and the blocks before any damage", async (threads) => {
  const pool = createPool({ threads });
  try {
    expect(same(await through(compressStream({ ...settings, pool }), split(text, 99)), file)).toBe(true);
    expect(same(await through(decompressStream({ pool }), split(file, 99)), text)).toBe(true);
    const received = [];
    const sink = new WritableStream({ write: (chunk) => void received.push(chunk.length) });
    const damaged = ReadableStream.from([flipped(file, 8 * (file.length - 60))]);
    await expect(damaged.pipeThrough(decompressStream({ pool })).pipeTo(sink)).rejects.toThrow(
      CorruptDataError,
    );
    expect(received).toEqual([250, 250, 250]);
  } finally {
    await pool.close();
  }
});
