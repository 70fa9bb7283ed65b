// A detached buffer has a length of 0, and would pass for empty input. This gives one to every exported function, in
// each place where its signature takes an array, and to every codec.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compressStream, createRegistry, decompressStream } from "../packages/bitloom/src/index.js";

const packages = new URL("../packages/", import.meta.url);
const LIST = /^(\w+\d+Array|ArrayLike<|Symbols\b|Distribution\b|Weights\b|Word\b|Training\b|SeekableFile\b)/;
/** These only ask what a value is, free its memory, or hand it to a function of the caller's. */
const EXEMPT = ["isBytes", "releaseBytes", "returnScratch", "phrasesOf"];
/** These are internal, and their callers have checked the bytes. */
const UNCHECKED = ["encodeLzfastBlock"];

const typeOf = (type) => globalThis[/^\w+\d+Array/.exec(type)?.[0]] ?? Uint8Array;

function detached(Type = Uint8Array) {
  const array = new Type(8);
  structuredClone(array.buffer, { transfer: [array.buffer] });
  return array;
}

/** The types of a function's parameters. An optional one has `optional` set. */
function parametersOf(source, name) {
  const [, list = ""] =
    new RegExp(`export (?:async )?function\\*? ${name}(?:<.*?>)?\\(([^]*?)\\): [^\\n]*\\{\\n`).exec(source) ??
    [];
  const flat = list.replace(/\{[^{}]*\}|\([^()]*\)|(?<=<[^<>]*),[^<>]*(?=>)/g, "_");
  return flat
    .split(",")
    .filter((item) => item.includes(":"))
    .map((item) => ({
      type: item
        .slice(item.indexOf(":") + 1)
        .trim()
        .replace(/^readonly /, ""),
      optional: /\?:| = /.test(item),
    }));
}

function ordinary({ type, optional }) {
  if (optional) return undefined;
  if (LIST.test(type)) return type.includes("[]") ? [Uint8Array.of(1, 0)] : typeOf(type).of(1, 0);
  if (type.endsWith("Settings")) return { registry: createRegistry(), pipeline: "store" };
  return { number: 2, bigint: 2n, string: "ab" }[type] ?? {};
}

const codeOf = (call) =>
  Promise.resolve()
    .then(call)
    .then((result) => result?.next?.())
    .then(
      () => "no error",
      (error) => error.code ?? String(error),
    );

test.each(readdirSync(packages))("every function of %s refuses a detached buffer", async (name) => {
  const folder = new URL(`${name}/src/`, packages);
  const source = readdirSync(folder, { recursive: true })
    .filter((file) => /(?<!test|fixture)\.ts$/.test(file) && !file.includes("generated"))
    .map((file) => readFileSync(new URL(file, folder), "utf8"))
    .join("\n");
  const faults = [];
  for (const [key, call] of Object.entries(await import(new URL("index.ts", folder).pathname))) {
    const parameters = [...EXEMPT, ...UNCHECKED].includes(key) ? [] : parametersOf(source, key);
    for (const [place, { type }] of parameters.entries()) {
      if (!LIST.test(type) && type !== "Matrix") continue;
      const lost = detached(typeOf(type));
      const values = parameters.map(ordinary).with(place, /\[\]|^Matrix/.test(type) ? [lost] : lost);
      const code = await codeOf(() => call(...values));
      // The other arguments are made up, and may be refused first.
      if (code !== "BAD_INPUT" && code !== "BAD_OPTIONS")
        faults.push(`${key}, argument ${place + 1}: ${code}`);
    }
  }
  expect(faults).toEqual([]);
});

test("every codec refuses a detached buffer, in a pipeline, as a stage and alone", async () => {
  const registry = await createRegistry().load();
  const faults = [];
  for (const { codec } of registry.codecs) {
    const pipeline = registry.resolve([{ id: codec.id, options: codec.examples?.[0] }]);
    const [stage] = pipeline.stages;
    const context = { createModel: (alphabetSize) => stage.createModel({ alphabetSize }) };
    for (const method of ["encode", "decode"]) {
      const calls = {
        pipeline: () => pipeline[method](detached()),
        stage: () => stage[method](detached()),
        alone: () => codec[method](detached(), stage.options, context),
      };
      for (const [way, call] of Object.entries(calls)) {
        const code = await codeOf(call);
        if (code !== "BAD_INPUT") faults.push(`${codec.id}.${method}, ${way}: ${code}`);
      }
    }
  }
  expect(faults).toEqual([]);
});

test("so do the other entries of bitloom, and the methods of objects", async () => {
  const entry = (path) => import(new URL(path, packages).pathname);
  const [fast, later, node] = await Promise.all(
    ["fast", "async", "node"].map((name) => entry(`bitloom/src/${name}/index.ts`)),
  );
  const { createMessageCodec } = await entry("messages/src/index.ts");
  const written = (stream) => new Promise((_, reject) => stream.on("error", reject).end(detached()));
  const calls = [
    () => fast.compress(detached()),
    () => fast.decompress(detached()),
    () => later.compressAsync(detached()),
    () => later.decompressAsync(detached()),
    () => later.compressAsync(detached().buffer),
    () => later.compressAsync(detached(Float32Array)),
    () => written(node.createCompress({ registry: createRegistry() })),
    () => written(node.createDecompress({ registry: createRegistry() })),
    () => createMessageCodec().encode(detached()),
    () => createMessageCodec().decode(detached()),
    () => createMessageCodec({ dictionary: detached() }),
  ];
  const codes = [];
  for (const call of calls) codes.push(await codeOf(call));
  expect(codes).toEqual(calls.map(() => "BAD_INPUT"));
});

test.each([compressStream, decompressStream])("a stream refuses a detached chunk (%#)", async (create) => {
  const piped = ReadableStream.from([detached()]).pipeThrough(create()).pipeTo(new WritableStream());
  await expect(piped).rejects.toMatchObject({
    code: "BAD_INPUT",
    message: expect.stringContaining("detached"),
  });
});
