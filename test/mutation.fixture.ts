import {
  BitReader,
  BitWriter,
  decodeKey,
  encodeKey,
  integerCode,
  integerCodeIds,
  LsbBitReader,
  LsbBitWriter,
  parseCodewords,
  xxHash32,
} from "@bitloom/bitio";
import { BitloomError, concatBytes, createRandom } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { readCodeLevels, readCodeTree, writeCodeLevels, writeCodeTree } from "@bitloom/entropy-coders";
import { trainDictionary } from "@bitloom/messages";
import {
  compress,
  compressStream,
  createRegistry,
  decompress,
  decompressRange,
  inspect,
  repair,
} from "bitloom";
import { expect, test } from "vitest";
import { FrameWriter } from "../packages/container/src/frame/writer.js";
import { SUITED_INPUTS } from "../scripts/structured-samples.mjs";
import { plainDecoders } from "./mutation-decoders.fixture.js";
import { messageReaders } from "./mutation-messages.fixture.js";
import { asText, commandReaders, isBadUsage } from "./mutation-readers.fixture.js";
import { recoveryReaders } from "./mutation-recovery.fixture.js";

const MAX_OUTPUT = 20_000;
const MEMORY_GROWTH = 2 ** 30;
const registry = await createRegistry().load();
const text = sampleText(700);
const numbers = new Uint8Array(
  Int32Array.from({ length: 150 }, (_, index) => 9000 * Math.sin(index / 9)).buffer,
);
const inputs = [
  text,
  numbers,
  new Uint8Array(900).fill(7, 800),
  text.subarray(0, 9),
  concatBytes([text, numbers, text, text]),
];

/** One to three changes: flips, telling values, garbage, cuts, deletions, insertions and repeats. */
function mutate(original, random) {
  let bytes = new Uint8Array(original);
  for (let changes = 1 + random.below(3); changes > 0; changes--) {
    const at = random.below(random.below(2) ? bytes.length : Math.min(bytes.length, 24));
    const [before, after, span] = [bytes.subarray(0, at), bytes.subarray(at), 1 + random.below(8)];
    bytes = [
      () => bytes.map((byte, index) => (index === at ? byte ^ (1 << (span - 1)) : byte)),
      () => bytes.map((byte, index) => (index === at ? byte + (span % 2 ? 1 : -1) : byte)),
      () => bytes.fill([0, 127, 128, 255][random.below(4)], at, at + span),
      () => concatBytes([before, random.bytes(span), after.subarray(span)]),
      () => concatBytes([before, after.subarray(span)]),
      () => concatBytes([before, random.bytes(span), after]),
      () => concatBytes([before, bytes.subarray(random.below(bytes.length))]),
      () => before,
    ][random.below(8)]();
  }
  return bytes;
}

/** Pieces that mean something to a reader of text, where random bytes would seldom get past its first check. */
const PIECES = [
  ...'01279.,;:=+-_/%?#"{}[]| \t\n',
  ...[
    "\n\n",
    "e999",
    "e-999",
    "999999999999",
    "0.5",
    "1/0",
    "NaN",
    "null",
    "total",
    "__proto__",
    "x",
    "½",
    "\u00a0",
  ],
];

/** One to three changes of whole pieces and lines, or else of bytes. */
function mutateText(original, random) {
  if (random.below(4) === 0) return mutate(original, random);
  const parts = Buffer.from(original)
    .toString()
    .split(random.below(4) ? /\b/ : /^/m);
  for (let changes = 1 + random.below(3); changes > 0; changes--) {
    const from = random.below(4) ? PIECES : parts;
    const added = random.below(4) ? [from[random.below(from.length)] ?? ""] : [];
    parts.splice(random.below(parts.length + 1), random.below(2), ...added);
  }
  return Buffer.from(parts.join(""));
}

function stage(spec) {
  const pipeline = registry.resolve([spec]);
  return {
    name: String(pipeline),
    seeds: (count) =>
      [...inputs, ...(SUITED_INPUTS[spec.id]?.() ?? [])]
        .filter((input) => input.length <= pipeline.stages[0].maxBlockSize)
        .slice(0, count)
        .map((input) => pipeline.encode(input)),
    read: (bytes) =>
      expect(pipeline.decode(bytes, { maxOutput: MAX_OUTPUT }).length).toBeLessThanOrEqual(MAX_OUTPUT),
  };
}

function stages() {
  const resolvable = (spec) => {
    try {
      return registry.resolve([spec]);
    } catch {
      return false;
    }
  };
  const withModel = (model, options) => ({
    model: model.id,
    ...Object.fromEntries(Object.entries(options).map(([name, value]) => [`model.${name}`, value])),
  });
  return [
    ...registry.codecs.flatMap(({ codec }) =>
      [...[{}].filter((options) => resolvable({ id: codec.id, options })), ...(codec.examples ?? [])].map(
        (options) => ({ id: codec.id, options }),
      ),
    ),
    ...registry.models.flatMap(({ model }) =>
      [{}, ...(model.examples ?? [])].map((options) => ({ id: "range", options: withModel(model, options) })),
    ),
  ].map(stage);
}

/** A file has checksums, so here the output must be the right one. */
function files() {
  const isText = (bytes, expected = text) => expect(Buffer.compare(bytes, expected)).toBe(0);
  return [{}, { blockSize: 200 }, { protect: 10 }, { pipeline: "huffman+rs", blockSize: 300 }].flatMap(
    (options) => {
      const seeds = () => [compress(text, options)];
      // A mutation may repeat the whole file, which is then two files joined.
      const copies = (bytes) =>
        Buffer.alloc(Math.max(1, Math.round(bytes.length / text.length)) * text.length, text);
      const readers = {
        decompress: (bytes) => isText(decompress(bytes), copies(decompress(bytes))),
        salvage: (bytes) =>
          expect(decompress(bytes, { salvage() {} }).length).toBeLessThanOrEqual(8 * text.length),
        range: async (bytes) =>
          isText(await decompressRange(bytes, { start: 250, end: 450 }), text.subarray(250, 450)),
        inspect: async (bytes) => expect((await inspect(bytes)).size % text.length).toBe(0),
        repair: async (bytes) => isText(decompress(await repair(bytes)).subarray(0, text.length)),
      };
      return Object.entries(readers).map(([name, read]) => ({
        name: `${name} ${JSON.stringify(options)}`,
        seeds,
        read,
      }));
    },
  );
}

/** Version 2: files with copies, flushed pieces, a patch's base or a dictionary, and a sound record with any list of copies. */
function laterFrames() {
  const thrice = concatBytes([text, text, text]);
  const chunks = Array.from({ length: 14 }, (_, index) => thrice.subarray(150 * index, 150 * index + 150));
  const streamed = (options) =>
    new Response(ReadableStream.from(chunks).pipeThrough(compressStream(options))).arrayBuffer();
  const dictionary = trainDictionary(chunks);
  const kinds = {
    copies: [{ pipeline: "fast", blockSize: 650, window: 4096 }],
    pieces: [{ pipeline: "fast", blockSize: 650, flushTimeout: 0 }],
    patch: [{ pipeline: "fast" }, { patchFrom: text }],
    dictionary: [{ pipeline: "fast", blockSize: 650 }, { dictionary }],
    conversation: [{ flushTimeout: 0 }],
  };
  const isData = (bytes, start = 0) =>
    expect(bytes.every((byte, index) => byte === thrice[(start + index) % thrice.length])).toBe(true);
  const readers = {
    decompress: (bytes, needs) => isData(decompress(bytes, needs)),
    salvage: (bytes, needs) =>
      expect(decompress(bytes, { ...needs, salvage() {} }).length).toBeLessThanOrEqual(8 * thrice.length),
    range: async (bytes, needs) =>
      isData(await decompressRange(bytes, { start: 1500, end: 1700 }, needs), 1500),
    inspect: async (bytes) => expect((await inspect(bytes, { registry })).size % thrice.length).toBe(0),
  };
  const stored = (payload) => ({
    pipeline: "store",
    raw: true,
    size: payload.length,
    checksum: xxHash32(payload),
    payload,
  });
  const anyList = {
    name: "a sound frame with any list of copies",
    seeds: () => [Uint8Array.of(2, 0, 0, 222, 2, 222, 2, 240, 21, 0)],
    async read(list) {
      const [writer, terms, none] = [new FrameWriter(), { window: 4096 }, stored(new Uint8Array(0))];
      const copy = {
        ...stored(text),
        payload: none.payload,
        terms,
        copying: { list: stored(list), literals: none },
      };
      const file = concatBytes([
        ...writer.add({ ...stored(text), terms }),
        ...writer.add(copy),
        ...writer.finish(),
      ]);
      isData(await decompressRange(file, { start: 900 }), 900);
    },
  };
  return [
    anyList,
    ...Object.entries(kinds).flatMap(([kind, [options, needs]]) =>
      Object.entries(readers).map(([name, read]) => ({
        name: `${name} ${kind}`,
        seeds: async () => [new Uint8Array(await streamed({ registry, ...options, ...needs }))],
        read: (bytes) => read(bytes, { registry, ...needs }),
      })),
    ),
  ];
}

function parsers() {
  const written = (write, Writer = BitWriter) => {
    const writer = new Writer();
    write(writer);
    return [writer.toBytes()];
  };
  const words = Array.from({ length: 256 }, (_, symbol) => ["0", "10", "110", "111"][symbol - 97] ?? "");
  const stored = () => stages().map(({ name }) => name);
  const codes = () => [
    ...integerCodeIds().filter((id) => !/^(golomb|rice|truncated-binary)$/.test(id)),
    "golomb:m=5",
    "rice:k=3",
    "levenshtein:radix=3",
  ];
  return [
    asText(
      "pipelines",
      () => [...stored(), "auto+rs", '[{"id":"bwt"},"mtf",{"id":"rs","options":{"parity":8}}]'],
      (spec) => registry.resolve(spec),
    ),
    asText(
      "a sound frame that records any pipeline",
      () => ["store", ...stored()],
      (pipeline) => {
        const writer = new FrameWriter();
        const pieces = writer.add({
          pipeline: pipeline.replace(/[^!-~]/g, "1"),
          raw: false,
          size: text.length,
          checksum: xxHash32(text),
          payload: text,
        });
        decompress(concatBytes([...pieces, ...writer.finish()]), { memory: 2 ** 28 });
      },
    ),
    asText("names of integer codes", codes, integerCode),
    asText(
      "codewords",
      () => ["1110000 0 10 111100000000"],
      (bits) => parseCodewords(integerCode("levenshtein"), bits),
    ),
    { name: "keys", seeds: () => [encodeKey([-5, 0, 2n ** 70n, 1e9])], read: decodeKey },
    {
      name: "code trees",
      seeds: () => written((writer) => writeCodeTree(writer, words)),
      read: (bytes) => readCodeTree(new BitReader(bytes)),
    },
    {
      name: "code levels",
      seeds: () => written((writer) => writeCodeLevels(writer, words)),
      read: (bytes) => readCodeLevels(new BitReader(bytes)),
    },
    ...codes()
      .map(integerCode)
      .flatMap((code) =>
        [
          [BitWriter, BitReader],
          [LsbBitWriter, LsbBitReader],
        ].map(([Writer, Reader]) => ({
          name: `the integer code ${code.name}, by ${Reader.name}`,
          seeds: () => written((writer) => [1, 2, 37, 200].map((value) => code.write(writer, value)), Writer),
          read(bytes) {
            const reader = new Reader(bytes);
            for (let count = 0; count < 4; count++) code.readBig(reader);
          },
        })),
      ),
  ];
}

/** Everything that reads data from outside: every registered stage, the container, the plain decoders and the parsers. */
export const TARGETS = [
  ...stages(),
  ...files(),
  ...laterFrames(),
  ...parsers(),
  ...plainDecoders(),
  ...messageReaders(),
  ...commandReaders(),
  ...recoveryReaders(),
];

async function acceptsAny(read, originals) {
  for (const original of originals) {
    try {
      await read(new Uint8Array(original));
      return true;
    } catch {
      // Some seeds are there to be refused, such as one that passes a limit.
    }
  }
  return false;
}

/** Feeds a target mutations of valid input. Each must give output or a typed error. A hang ends in the test's timeout. */
export async function runMutations({ seeds, read, text: isText }, cases, seed) {
  const originals = await seeds(cases);
  // A target that refused its own seeds would pass while trying nothing.
  expect(await acceptsAny(read, originals), "some intact input is read").toBe(true);
  const memory = process.memoryUsage.rss();
  for (let index = 0; index < cases; index++) {
    const bytes = (isText ? mutateText : mutate)(
      originals[index % originals.length],
      createRandom(seed, index),
    );
    try {
      await read(bytes);
    } catch (error) {
      // The registry reports a codec's untyped error as a fault of its plugin.
      const typed = error instanceof BitloomError ? error.code !== "PLUGIN_FAULT" : isBadUsage(error);
      expect(
        typed,
        `case ${index}, ${Buffer.from(bytes.subarray(0, 200)).toString("hex")}: ${error.cause?.stack ?? error.stack}`,
      ).toBe(true);
    }
  }
  expect(process.memoryUsage.rss() - memory).toBeLessThan(MEMORY_GROWTH);
}

const LONG_RUN_CASES = 200_000;
const LONG_RUN_PARTS = 4;

/** One part of the long run. Vitest gives a core to a file, so each part has its own. */
export function testLongRun(part) {
  const cases = Math.ceil(LONG_RUN_CASES / TARGETS.length);
  const seed = Number(process.env.BITLOOM_TEST_SEED ?? 2);
  test.each(TARGETS.filter((_, index) => index % LONG_RUN_PARTS === part - 1))(
    `${cases} mutations: $name`,
    { timeout: 600_000 },
    (target) => runMutations(target, cases, seed),
  );
}
