import { createRandom, equalBytes, formatCount } from "@bitloom/core";
import { createRegistry, type Registry } from "bitloom";
import type { Suite } from "../suite.js";
import { printTable } from "../table.js";
import { race } from "../timing.js";

const SMALL = 100_000;
const FACTOR = 10;
/** The most times as long that ten times the input may take. */
const ALLOWED = 15;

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

/** Tasks that encode and decode an input, cut into the blocks that the pipeline takes. */
function tasksFor(registry: Registry, text: string, input: Uint8Array): (() => unknown)[] {
  const pipeline = registry.resolve(text);
  const size = Math.min(input.length, pipeline.stages[0]?.maxBlockSize ?? input.length);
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

const suite: Suite = {
  summary:
    "Every transform, compressor and model on runs, periodic and random data: the time for ten times the input",
  needsFiles: false,
  run({ rounds, only, pipelines }) {
    const registry = createRegistry();
    const inputs = Object.entries(inputsOf(FACTOR * SMALL));
    const chosen = [
      ...pipelinesOf(registry).filter(
        (text) => only.length === 0 || only.some((part) => text.includes(part)),
      ),
      ...pipelines,
    ];
    const rows = chosen.map((text) => {
      const ratios = inputs.map(([, large]) => {
        const tasks = [large.subarray(0, SMALL), large].flatMap((input) => tasksFor(registry, text, input));
        const [encodeSmall, decodeSmall, encodeLarge, decodeLarge] = race(tasks, rounds);
        return [encodeLarge / encodeSmall, decodeLarge / decodeSmall];
      });
      const cells = ratios.map((pair) => pair.map((ratio) => ratio.toFixed(1)).join(" / "));
      return [text, ...cells, Math.max(...ratios.flat()) > ALLOWED ? "yes" : "no"];
    });
    printTable(
      `Time for ${formatCount(FACTOR * SMALL)} bytes as a multiple of that for ${formatCount(SMALL)}: encode / decode`,
      ["", ...inputs.map(([name]) => name), `over ${ALLOWED}`],
      rows,
    );
  },
};
export default suite;
