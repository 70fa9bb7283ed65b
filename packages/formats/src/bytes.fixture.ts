import { concatBytes, createRandom } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { expect } from "vitest";

export const ascii = (text) => new TextEncoder().encode(text);
export const hex = (text) => new Uint8Array(Buffer.from(text.replaceAll(" ", ""), "hex"));
export const join = (...parts) => concatBytes(parts);
export const run = (length, byte = 0) => new Uint8Array(length).fill(byte);
export const noise = (length, seed = 1) => createRandom(seed).bytes(length);

/** Text, noise and runs in turn, so that tables switch and dictionaries go stale. */
export function mixture(length, seed = 1) {
  const part = Math.ceil(length / 8);
  const parts = [sampleText(3 * part, seed), noise(part, seed), run(part, 7), sampleText(3 * part, seed + 1)];
  return concatBytes(parts).slice(0, length);
}

export function edgeCases() {
  const runs = [1, 2, 3, 4, 5, 254, 255, 256, 258, 259, 260, 510, 1000];
  return [
    new Uint8Array(0),
    ascii("a"),
    run(4),
    run(70_000, 255),
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    ascii("ab".repeat(5000)),
    concatBytes(runs.map((length, index) => run(length, index))),
    noise(3000),
  ];
}

/** Unlike `toEqual`, this is quick on megabytes. */
export function expectBytes(actual, expected, label) {
  expect(actual.length, label).toBe(expected.length);
  expect(Buffer.compare(actual, expected), label).toBe(0);
}

/** Sends bytes through a stream in chunks of `size()` bytes, all in one buffer that is spoilt after each. */
export async function pipe(stream, bytes, size = () => bytes.length) {
  const writer = stream.writable.getWriter();
  const buffer = Buffer.alloc(bytes.length + 1);
  const feed = async () => {
    for (let start = 0; start < bytes.length; ) {
      const chunk = bytes.subarray(start, start + size());
      buffer.set(chunk, 1);
      await writer.write(buffer.subarray(1, 1 + chunk.length));
      buffer.fill(0xa5, 1, 1 + chunk.length);
      start += chunk.length;
    }
    await writer.close();
  };
  const drain = async () => {
    const chunks = [];
    for await (const chunk of stream.readable) chunks.push(chunk);
    return concatBytes(chunks);
  };
  return (await Promise.all([drain(), feed()]))[0];
}
