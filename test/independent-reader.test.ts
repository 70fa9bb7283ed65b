import { createRandom } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { trainDictionary } from "@bitloom/messages";
import { compress, compressStream, createRegistry } from "bitloom";
import { expect, test } from "vitest";
import { readBlm } from "./independent-reader.fixture.js";

const registry = await createRegistry().load();
const given = ({ dictionary, patchFrom }) => ({
  dictionary,
  patchFrom,
  decode: (pipeline, payload) => registry.resolveStored(pipeline).decode(payload, { dictionary }),
  startSession(pipeline) {
    const [{ codec, options }] = registry.resolveStored(pipeline).stages;
    return codec.createDecoder(options, { dictionary });
  },
});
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
  expect(readBlm(file, given(options)).equals(Buffer.concat(parts))).toBe(true);
  expect(() => readBlm(file.subarray(0, -1), given(options))).toThrow();
});

const edited = Buffer.concat([
  data.subarray(5000),
  Buffer.from("new"),
  data.subarray(0, 4000),
  data.subarray(4010),
]);
const dictionary = trainDictionary(String(Buffer.from(sampleText(5000))).match(/.{40}/gs));

test.each([
  ["a window", { blockSize: 3000, window: 20_000 }],
  ["a window in an envelope", { blockSize: 5000, window: 20_000, protect: 10, pipeline: "fast" }],
  ["a patch", { patchFrom: data }],
  ["a dictionary", { dictionary }],
  ["flushes", { flushTimeout: 0, pipeline: "fast", blockSize: 9000 }],
  ["flushes with a dictionary", { flushTimeout: 0, dictionary }],
])("it reads version 2, with %s", async (_, options) => {
  const chunks = [data.subarray(0, 1), data.subarray(1, 300), data.subarray(300), edited];
  const output = ReadableStream.from(chunks).pipeThrough(compressStream(options));
  const file = Buffer.from(await new Response(output).arrayBuffer());
  expect(readBlm(file, given(options)).equals(Buffer.concat(chunks))).toBe(true);
  if (!options.protect) expect(file[4]).toBe(2);
});
