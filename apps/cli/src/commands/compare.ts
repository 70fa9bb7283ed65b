import { equalBytes, formatCount } from "@bitloom/core";
import { compress, decompress, type Registry } from "bitloom";
import type { Command } from "commander";
import { examples, repeated } from "../arguments.js";
import { asUsage, describeError, printable, reportFailure } from "../failure.js";
import { forEachInput, readAll } from "../io/input.js";
import { loadCodecs, type PluginOptions } from "../plugins.js";
import { formatTable, printReport } from "../report.js";

interface CompareOptions extends PluginOptions {
  readonly pipeline?: readonly string[];
  readonly all?: boolean;
  readonly json?: boolean;
}

interface Trial {
  readonly pipeline: string;
  /** Whether the data came back: exactly, or for a lossy pipeline at its full length. */
  readonly verified: boolean;
  readonly size?: number;
  readonly bitsPerByte?: number;
  /** In megabytes a second. */
  readonly encodeSpeed?: number;
  readonly decodeSpeed?: number;
  readonly loss?: string;
  readonly error?: string;
}

interface Comparison {
  readonly file: string;
  readonly bytes: number;
  /** Of order 0, in bits per byte. */
  readonly entropy: number;
  readonly results: readonly Trial[];
}

const WARM_UP_SIZE = 16_384;

export function define(command: Command): void {
  command
    .description("run pipelines on files, and show size and speed beside the entropy")
    .argument("<file...>", "files to try; - for standard input")
    .option(
      "-p, --pipeline <pipeline>",
      "a pipeline to try; may be repeated (default: the presets and any plugins)",
      repeated,
    )
    .option("--all", "try every compressing codec too")
    .option("--json", "print the results as JSON")
    .addHelpText("after", examples("bitloom compare notes.txt -p huffman -p bwt+mtf+rle+huffman -p default"))
    .action(run);
}

function defaultPipelines(registry: Registry, all: boolean | undefined): string[] {
  const codecs = registry.codecs.filter(
    ({ codec, trusted }) => codec.role === "compress" && (all || !trusted),
  );
  return [...registry.presets.map(({ id }) => id), ...codecs.map(({ codec }) => codec.id)];
}

async function run(paths: string[], options: CompareOptions): Promise<void> {
  const { registry } = await loadCodecs(options);
  for (const pipeline of options.pipeline ?? []) asUsage(() => registry.resolve(pipeline));
  const pipelines = options.pipeline ?? defaultPipelines(registry, options.all);
  const comparisons: Comparison[] = [];
  await forEachInput(paths, async (input) => {
    const data = await readAll(input.chunks());
    const results = pipelines.map((pipeline) => {
      try {
        return tryPipeline(data, pipeline, registry);
      } catch (error) {
        reportFailure(error, `${input.name}: ${pipeline}`);
        return { pipeline, verified: false, error: describeError(error) };
      }
    });
    comparisons.push({ file: input.name, bytes: data.length, entropy: byteEntropy(data), results });
  });
  printReport(options.json, comparisons, () => comparisons.map(describe).join("\n\n"));
}

function tryPipeline(data: Uint8Array, pipeline: string, registry: Registry): Trial {
  const settings = { registry, pipeline, verify: false };
  decompress(compress(data.subarray(0, WARM_UP_SIZE), settings), settings);
  const started = performance.now();
  const file = compress(data, settings);
  const encoded = performance.now();
  const restored = decompress(file, settings);
  const decoded = performance.now();
  const { loss } = registry.resolve(pipeline);
  if (loss ? restored.length !== data.length : !equalBytes(restored, data))
    throw new Error("the round trip failed.");
  const speed = (milliseconds: number): number => data.length / 1000 / milliseconds;
  const bitsPerByte = data.length > 0 ? (8 * file.length) / data.length : undefined;
  return {
    pipeline,
    verified: true,
    size: file.length,
    bitsPerByte,
    encodeSpeed: speed(encoded - started),
    decodeSpeed: speed(decoded - encoded),
    loss,
  };
}

function byteEntropy(data: Uint8Array): number {
  const counts = new Float64Array(256);
  for (const byte of data) counts[byte]++;
  return counts.reduce(
    (sum, count) => (count > 0 ? sum + (count / data.length) * Math.log2(data.length / count) : sum),
    0,
  );
}

function describe({ file, bytes, entropy, results }: Comparison): string {
  const rows = results.map((trial) => [
    trial.pipeline,
    trial.size === undefined ? "" : formatCount(trial.size),
    trial.bitsPerByte?.toFixed(3) ?? "",
    trial.encodeSpeed?.toFixed(1) ?? "",
    trial.decodeSpeed?.toFixed(1) ?? "",
    trial.verified ? (trial.loss ? "lossy" : "verified") : "failed",
  ]);
  const bound = [
    "order-0 entropy",
    formatCount(Math.ceil((entropy * bytes) / 8)),
    entropy.toFixed(3),
    "",
    "",
    "",
  ];
  const head = ["pipeline", "bytes", "bits/byte", "encode MB/s", "decode MB/s", "round trip"];
  return `${printable(file)}: ${formatCount(bytes)} bytes\n${formatTable(head, [bound, ...rows])}`;
}
