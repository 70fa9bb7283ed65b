// Both sides code the same million bytes: once whole, and once in ten pieces. So they read and write as much
// memory, and differ only in the length of a call.

import { createRandom, equalBytes, formatCount } from "@bitloom/core";
import { createRegistry, type Pipeline, type Registry } from "bitloom";
import { runAgainKeepingMemory } from "../allocator.js";
import type { Suite } from "../suite.js";
import { printTable } from "../table.js";
import { race } from "../timing.js";

const SMALL = 100_000;
const FACTOR = 10;
/** The most times as long that ten times the input may take. */
const ALLOWED = 15;
/** The first round still compiles code, and any one may meet a slow spell. */
const LEAST_ROUNDS = 3;
function inputsOf(length: number): Readonly<Record<string, Uint8Array>> {
  const random = createRandom(1);
  const period = random.bytes(1000);
  return {
    run: new Uint8Array(length).fill(97),
    "period 2": Uint8Array.from({ length }, (_, index) => 97 + (index % 2)),
    "period 1,000": Uint8Array.from({ length }, (_, index) => period[index % period.length]),
    random: random.bytes(length),
  };
}

/** Every transform and compressor with its defaults, and every other model behind a coder. */
function pipelinesOf(registry: Registry): string[] {
  const codecs = registry.codecs
    .map(({ codec }) => codec)
    .filter(({ role }) => role === "transform" || role === "compress");
  const ids = codecs.map(({ id }) => id);
  const models = registry.models.map(({ model }) => model.id).filter((id) => !ids.includes(id));
  return [...ids, ...models.map((id) => `range:model=${id}`)];
}

/** Tasks that encode and decode an input, in pieces of `size` bytes. */
function tasksFor(text: string, pipeline: Pipeline, input: Uint8Array, size: number): (() => unknown)[] {
  const blocks = Array.from({ length: Math.ceil(input.length / size) }, (_, index) =>
    input.subarray(index * size, (index + 1) * size),
  );
  const encode = (): Uint8Array[] => blocks.map((block) => pipeline.encode(block));
  const encoded = encode();
  const decode = (): Uint8Array[] => encoded.map((block) => pipeline.decode(block));
  if (!decode().every((block, index) => equalBytes(block, blocks[index])))
    throw new Error(`${text} did not restore its input.`);
  return [encode, decode];
}

/** A row of the table. A stage that states a block limit is given no longer pieces, on either side. */
function measure(registry: Registry, text: string, inputs: readonly Uint8Array[], rounds: number): string[] {
  const pipeline = registry.resolve(text);
  const limit = pipeline.stages[0]?.maxBlockSize ?? Number.POSITIVE_INFINITY;
  const sizes = [SMALL, FACTOR * SMALL].map((size) => Math.min(size, limit));
  const ratios = inputs.map((input) => {
    const tasks = sizes.flatMap((size) => tasksFor(text, pipeline, input, size));
    const [encodeSmall, decodeSmall, encodeLarge, decodeLarge] = race(tasks, rounds);
    return [(FACTOR * encodeLarge) / encodeSmall, (FACTOR * decodeLarge) / decodeSmall];
  });
  return [
    limit < FACTOR * SMALL ? `${text}, in blocks of ${formatCount(limit)}` : text,
    ...ratios.map((pair) => pair.map((ratio) => ratio.toFixed(1)).join(" / ")),
    Math.max(...ratios.flat()) > ALLOWED ? "yes" : "no",
  ];
}

const suite: Suite = {
  summary:
    "Every transform, compressor and model on runs, periodic and random data: the time for ten times the input",
  needsFiles: false,
  async run({ rounds: asked, only, pipelines }) {
    // The cost of fresh pages is linear, so leaving it out hides no growth.
    if (runAgainKeepingMemory()) return;
    const registry = await createRegistry().load();
    const inputs = inputsOf(FACTOR * SMALL);
    const rounds = Math.max(asked, LEAST_ROUNDS);
    const chosen = [
      ...pipelinesOf(registry).filter(
        (text) => only.length === 0 || only.some((part) => text.includes(part)),
      ),
      ...pipelines,
    ];
    printTable(
      `Time for ${formatCount(FACTOR * SMALL)} bytes as a multiple of the mean for its ${FACTOR} pieces of ` +
        `${formatCount(SMALL)}: encode / decode, best of ${rounds} timings of at least 0.2 s`,
      ["", ...Object.keys(inputs), `over ${ALLOWED}`],
      chosen.map((text) => measure(registry, text, Object.values(inputs), rounds)),
    );
  },
};
export default suite;
