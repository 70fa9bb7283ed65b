import { createRandom } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { compress, createRegistry } from "bitloom";
import { expect, test } from "vitest";
import { readBlm } from "./independent-reader.fixture.js";

const registry = await createRegistry().load();
const decode = (pipeline, payload) => registry.resolveStored(pipeline).decode(payload);
const data = Buffer.concat([sampleText(9000), createRandom(1).bytes(3000)]);

test.each([
  {},
  { blockSize: 3000 },
  { blockSize: 100, pipeline: "store" },
  { protect: 10 },
  { protect: 100, blockSize: 3000 },
  { pipeline: "huffman+rs+hamming" },
])("a reader written from the specification reads %j", (options) => {
  const parts = [data, Buffer.of(), data.subarray(0, 1)];
  const file = Buffer.concat(parts.map((part) => compress(part, options)));
  expect(readBlm(file, decode).equals(Buffer.concat(parts))).toBe(true);
  expect(() => readBlm(file.subarray(0, -1), decode)).toThrow();
});
