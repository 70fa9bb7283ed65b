// Adds a fixture for each codec, model, preset and envelope that has none. It never changes one: a fixture
// stands for the files that users already have.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fixtureDictionary, messageSamples } from "./message-fixtures.mjs";
import { SUITED_INPUTS } from "./structured-samples.mjs";

/** @type {typeof import("bitloom")} */
const { compress, compressStream, createRegistry, decompress } = await import(
  new URL("../packages/bitloom/dist/index.js", import.meta.url).href
);

/** @type {typeof import("bitloom/recovery")} */
const { blobFolder, protectFiles } = await import(
  new URL("../packages/bitloom/dist/recovery/index.js", import.meta.url).href
);

const folder = new URL("../test/fixtures/", import.meta.url);
const registry = await createRegistry().load();
const source = readFileSync(new URL("source.txt", folder));

const edited = Buffer.concat([source.subarray(700), Buffer.from("new"), source.subarray(0, 690)]);

/** Smooth 32-bit measurements, for what takes numbers. */
const numbers = Buffer.from(
  Float32Array.from({ length: 3000 }, (_, index) => Math.round(900 * Math.sin(index / 40)) / 8).buffer,
);

/** Sound, a grey picture and machine code, for which a codec may have models of their own. */
const sound = Buffer.from(
  Int16Array.from({ length: 9000 }, (_, index) => 9000 * Math.sin(index / 17) + (source[index % 997] & 3))
    .buffer,
);
const picture = Buffer.from(
  Array.from(
    { length: 160 * 120 },
    (_, index) => Math.hypot((index % 160) - 70, index / 160 - 50) * 2 + (source[index % 997] & 1),
  ),
);
const machineCode = Buffer.concat(
  Array.from({ length: 900 }, (_, index) => {
    const code = Buffer.from("0f1f00014889c701e800000000b80100", "hex");
    code[7] = source[index] & 3;
    code.writeInt32LE(64 * (source[index] & 7) - 16 * index - 13, 9);
    return code;
  }),
);

/**
 * The source's lines again and again, some numbered: long enough for the formats' paths for large input.
 * @returns {Buffer}
 */
function longText() {
  const lines = String(source).split("\n");
  const paragraphs = Array.from(
    { length: 20_000 },
    (_, index) => `${index % 1000 < 9 ? index : ""}${lines[index % lines.length]}\n`,
  );
  return Buffer.from(paragraphs.join("")).subarray(0, 600_000);
}

/**
 * @param {string} pipeline
 * @param {Uint8Array} encoded
 * @param {Uint8Array} decoded
 * @returns {{ pipeline: string, sha256: string, base64: string }}
 */
function sample(pipeline, encoded, decoded) {
  return {
    pipeline,
    sha256: createHash("sha256").update(decoded).digest("hex"),
    base64: Buffer.from(encoded).toString("base64"),
  };
}

/**
 * A stage's bare output. In a file, a stage that grows its input would be passed over for a raw block.
 * @param {string} id
 * @param {Readonly<Record<string, string | number | boolean>>} options
 * @returns {ReturnType<typeof sample>}
 */
function bare(id, options) {
  const pipeline = registry.resolve([{ id, options }]);
  const input = pipeline.loss
    ? numbers.subarray(0, 1000)
    : source.subarray(0, pipeline.channel.stages.length > 0 ? 300 : 1000);
  const encoded = pipeline.encode(input);
  return sample(pipeline.toStored(), encoded, pipeline.loss ? pipeline.decode(encoded) : input);
}

/**
 * @param {Uint8Array} input
 * @param {import("bitloom").CompressOptions} options
 * @returns {ReturnType<typeof sample>}
 */
function file(input, options) {
  const encoded = compress(input, options);
  return checked(encoded, input, options);
}

/**
 * The source, flushed after each line.
 * @param {import("bitloom").CompressOptions} options
 * @returns {Promise<ReturnType<typeof sample>>}
 */
async function flushed(options) {
  const { writable, readable } = compressStream({ ...options, flushTimeout: 0 });
  const encoded = new Response(readable).arrayBuffer();
  const writer = writable.getWriter();
  for (const line of String(source).split(/^/m)) await writer.write(Buffer.from(line));
  await writer.close();
  return checked(new Uint8Array(await encoded), source, options);
}

/**
 * @param {Uint8Array} encoded
 * @param {Uint8Array} input
 * @param {import("bitloom").CompressOptions} options
 * @returns {ReturnType<typeof sample>} with what else its decoder needs
 */
function checked(encoded, input, { dictionary, patchFrom, ...options }) {
  if (Buffer.compare(decompress(encoded, { dictionary, patchFrom }), input) !== 0)
    throw new Error(`${JSON.stringify(options)} fails its round trip.`);
  const needs = Object.entries({ dictionary, patchFrom }).flatMap(([name, bytes]) =>
    bytes ? [[name, Buffer.from(bytes).toString("base64")]] : [],
  );
  return { ...sample("blm", encoded, input), ...Object.fromEntries(needs) };
}

/**
 * @param {import("@bitloom/core").Descriptor} descriptor
 * @returns {Readonly<Record<string, string | number | boolean>>[]} its defaults, if it has them all, and its examples
 */
function optionSets({ id, examples = [] }) {
  try {
    registry.resolve(id);
    return [{}, ...examples];
  } catch {
    return [...examples];
  }
}

/**
 * A recovery file. The files that it protects are cut, one after another, from the source repeated without end.
 * @param {number} percent
 * @param {number[]} sizes
 * @returns {Promise<{ sizes: string, base64: string }>}
 */
async function recovery(percent, sizes) {
  const data = Buffer.alloc(
    sizes.reduce((sum, size) => sum + size),
    source,
  );
  /** @type {Map<string, Blob>} */
  const files = new Map();
  let end = 0;
  for (const [index, size] of sizes.entries()) {
    end += size;
    const lastModified = 1_700_000_000_123 + (index % 3) * 86_400_000;
    files.set(`фото/${1000 + index}`, new File([data.subarray(end - size, end)], "", { lastModified }));
  }
  await protectFiles(blobFolder(files), "set.blp", [...files.keys()], { percent });
  const bytes = await new Response(files.get("set.blp")).arrayBuffer();
  return { sizes: sizes.join(), base64: Buffer.from(bytes).toString("base64") };
}

/** @type {Record<string, () => (object | Promise<object>)[]>} */
const makers = {
  // Formats that came as options of codecs whose own fixtures were already made.
  "options/classic": () => [
    bare("lzw", { start: "delayed", bits: 9 }),
    bare("intcode", { code: "zeta" }),
    bare("greedy", { n: 4, distance: 3, radix: 3 }),
    bare("random-code", { ones: 0.4 }),
  ],
  "container/frame": () =>
    [Buffer.of(), source].map((input) => file(input, { pipeline: "store", blockSize: 500 })),
  "container/window": () =>
    ["fast", "store"].map((pipeline) =>
      file(Buffer.concat([source, edited, source]), { pipeline, blockSize: source.length, window: 65_536 }),
    ),
  "container/patch": () => [file(edited, { patchFrom: source })],
  "container/live": () => [undefined, 500].map((blockSize) => flushed({ pipeline: "fast", blockSize })),
  "container/dictionary": () =>
    ["default", "fast"].map((pipeline) => file(source, { pipeline, dictionary: fixtureDictionary(source) })),
  "container/live-message": () => [flushed({}), flushed({ dictionary: fixtureDictionary(source) })],
  "messages/forms": () => messageSamples(source),
  "container/stripes": () => [1, 10, 100].map((protect) => file(source, { protect })),
  // The second has so many small files that their digests are cut short.
  "container/recovery": () => [
    recovery(10, [900, 0, 20_000, 7]),
    recovery(30, [...Array(150).fill(20), 17_000, 0]),
  ],
  "container/segments": () => [file(source, { pipeline: "default+rs+interleave+convolutional" })],
};
for (const { codec } of registry.codecs)
  makers[`codecs/${codec.id}`] = () => optionSets(codec).map((options) => bare(codec.id, options));
for (const [id, inputs] of Object.entries(SUITED_INPUTS)) {
  makers[`suited/${id}`] = () =>
    inputs().map((input) => sample(id, registry.resolve(id).encode(input), input));
}
for (const { model } of registry.models) {
  const prefixed = (/** @type {object} */ options) =>
    Object.entries(options).map(([name, value]) => [`model.${name}`, value]);
  makers[`models/${model.id}`] = () =>
    [{}, ...(model.examples ?? [])].map((options) =>
      bare("range", Object.fromEntries([["model", model.id], ...prefixed(options)])),
    );
}
for (const { id } of registry.presets)
  makers[`presets/${id}`] = () =>
    [source, numbers, sound, picture, machineCode, longText()].map((input) => file(input, { pipeline: id }));

for (const [name, make] of Object.entries(makers)) {
  const path = new URL(`${name}.json`, folder);
  if (existsSync(path)) continue;
  mkdirSync(new URL(".", path), { recursive: true });
  writeFileSync(path, `${JSON.stringify(await Promise.all(make()), undefined, 2)}\n`);
  console.log(`Added ${name}.`);
}
