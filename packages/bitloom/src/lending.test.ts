import { encodeChunks, lendDecodedChunks } from "@bitloom/container";
import { concatBytes, equalBytes } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { compress, createRegistry } from "./index.js";

const BLOCK = 1_048_576;
const registry = createRegistry();
const text = sampleText(1.5 * BLOCK);
const data = concatBytes([text, text, text, text.subarray(1000)]);

test.each([
  ["fast", 0],
  ["lzfast+lzfast", 0],
  ["store", 0],
  ["fast", 2 * BLOCK],
  ["store", 2 * BLOCK],
])("%s with a window of %i lends chunks that are right until the next", async (pipeline, window) => {
  const file = compress(data, { pipeline, window, blockSize: BLOCK });
  const lent = [];
  let size = 0;
  for await (const chunk of lendDecodedChunks([file], { registry })) {
    expect(equalBytes(chunk, data.subarray(size, size + chunk.length))).toBe(true);
    size += chunk.length;
    lent.push(chunk);
  }
  expect(size).toBe(data.length);
  // The first block's memory has since been freed, or used again.
  expect(lent[0].length > 0 && equalBytes(lent[0], data.subarray(0, BLOCK))).toBe(false);
});

test("the window of a joined file is freed when the next file starts", async () => {
  const file = compress(data.subarray(0, 2 * BLOCK), {
    pipeline: "fast",
    window: 8 * BLOCK,
    blockSize: BLOCK,
  });
  const lent = [];
  for await (const chunk of lendDecodedChunks([file, file], { registry })) {
    expect(equalBytes(chunk, data.subarray((lent.length % 2) * BLOCK).subarray(0, BLOCK))).toBe(true);
    lent.push(chunk);
  }
  expect(lent.map(({ length }) => length)).toEqual([0, 0, BLOCK, BLOCK]);
});

test.each(["fast", "store"])(
  "a stream of %s, whose window takes over and frees its blocks, makes the same file",
  async (pipeline) => {
    const settings = { registry, pipeline, window: 2 * BLOCK, blockSize: BLOCK };
    const chunks = [];
    for await (const chunk of encodeChunks([data], settings)) chunks.push(chunk);
    expect(equalBytes(concatBytes(chunks), compress(data, settings))).toBe(true);
  },
);

test("an idle caller decodes quick blocks itself, and starts threads at the first that is not", async () => {
  const part = text.subarray(0, 20_000);
  const file = concatBytes(
    ["fast", "default", "fast"].map((pipeline) => compress(part, { pipeline, blockSize: 10_000 })),
  );
  const sent = [];
  const run = async ({ block }) => {
    sent.push(block.pipeline.split(":")[0]);
    return registry.resolveStored(block.pipeline).decode(block.payload);
  };
  const chunks = [];
  for await (const chunk of lendDecodedChunks([file], {
    registry,
    pool: { threads: 2, callerIsIdle: true, run },
  }))
    chunks.push(chunk.slice());
  expect(equalBytes(concatBytes(chunks), concatBytes([part, part, part]))).toBe(true);
  expect(sent).toEqual(["rep+bwt+runmix", "rep+bwt+runmix", "lzfast", "lzfast"]);
});
