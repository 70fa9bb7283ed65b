import { setImmediate as turn } from "node:timers/promises";
import { expect, test } from "vitest";
import { TruncatedDataError } from "./errors.js";
import { toTransformStream } from "./stream.js";

/** Holds all of its input back, and at the end gives `count` chunks and then perhaps fails. */
function late({ count, size = 1, fails = false }) {
  const made = { count: 0 };
  const stream = toTransformStream(async function* (source) {
    for await (const _ of source);
    const chunk = new Uint8Array(size);
    for (; made.count < count; made.count++) yield chunk;
    if (fails) throw new TruncatedDataError("cut");
  });
  return { stream, made, writer: stream.writable.getWriter() };
}

async function readOn(reader) {
  let count = 0;
  try {
    while (!(await reader.read()).done) count++;
    return [count, "done"];
  } catch (error) {
    return [count, error.message];
  }
}

test("closing fails on cut input though nobody reads yet, and the reader still gets what came before", async () => {
  const { stream, writer } = late({ count: 5, fails: true });
  await writer.write(Uint8Array.of(1));
  await expect(writer.close()).rejects.toThrow(TruncatedDataError);
  await expect(writer.closed).rejects.toThrow(TruncatedDataError);
  expect(await readOn(stream.readable.getReader())).toEqual([5, "cut"]);
});

test("a pipe into it fails on cut input", async () => {
  const { stream, writer } = late({ count: 300, size: 2 ** 20, fails: true });
  writer.releaseLock();
  const read = readOn(stream.readable.getReader());
  await expect(ReadableStream.from([Uint8Array.of(1)]).pipeTo(stream.writable)).rejects.toThrow("cut");
  expect(await read).toEqual([300, "cut"]);
});

test.each([3, 300])("a writer may close before %d MiB are read, and little is made ahead", async (count) => {
  const { stream, writer, made } = late({ count, size: 2 ** 20 });
  await writer.close();
  expect(made.count).toBeLessThan(70);
  expect(await readOn(stream.readable.getReader())).toEqual([count, "done"]);
});

test("a reader that leaves early does not fail the closing", async () => {
  const { stream, writer } = late({ count: 300, size: 2 ** 20 });
  const reader = stream.readable.getReader();
  const closing = writer.close();
  await turn();
  await reader.cancel("enough");
  await expect(closing).resolves.toBeUndefined();
});

const doubling = () =>
  toTransformStream(async function* (source) {
    for await (const chunk of source) yield chunk.map((byte) => 2 * byte);
  });

test("the stream refuses to be transferred", () => {
  const stream = doubling();
  expect(() => structuredClone(stream, { transfer: [stream] })).toThrow();
  const { port1 } = new MessageChannel();
  expect(() => port1.postMessage(stream, [stream])).toThrow();
  port1.close();
});

test("its two ends can be transferred", async () => {
  const { readable, writable } = doubling();
  const moved = structuredClone({ readable, writable }, { transfer: [readable, writable] });
  const chunks = [];
  for await (const chunk of ReadableStream.from([Uint8Array.of(1, 2)]).pipeThrough(moved))
    chunks.push(...chunk);
  expect(chunks).toEqual([2, 4]);
});
