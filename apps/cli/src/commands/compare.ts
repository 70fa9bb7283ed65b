import { formatCount } from "@bitloom/core";
import { empiricalEntropy } from "@bitloom/measures";
import { compress, decompress, type Registry } from "bitloom";
import type { Command } from "commander";
import { examples, repeated } from "../arguments.js";
import { asUsage, describeError, printable, reportFailure, UsageError } from "../failure.js";
import { forEachInput, readAll } from "../io/input.js";
import { loadCodecs, type PluginOptions } from "../plugins.js";
import { formatTable, printReport } from "../report.js";
import { cameBack } from "../round-trip.js";
import { compareText } from "./explaining/compare-text.js";
import { alphabetOption, lettersOption, type TextOptions } from "./explaining/text-options.js";

interface CompareOptions extends PluginOptions, Partial<TextOptions> {
  readonly pipeline?: readonly string[];
  readonly all?: boolean;
  readonly json?: boolean;
}

interface Trial {
  readonly pipeline: string;
  /** The kind of file that was measured. */
  readonly format: string;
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

/** A pipeline, and the kind of file to put its output in. A format other than .blm is its stage's bare output. */
type Contender = Pick<Trial, "pipeline" | "format">;

const WARM_UP_SIZE = 16_384;
/** Each format at its usual level, and zstd at the highest in common use too. */
const OTHER_FORMATS: readonly string[] = ["gzip", "bzip2", "lz4", "zstd", "zstd:level=19", "brotli"];

export function define(command: Command): void {
  command
    .description("run pipelines on files or a text, and show the results beside the entropy")
    .argument("[file...]", "files to try; - for standard input")
    .option(
      "-p, --pipeline <pipeline>",
      "a pipeline to try; may be repeated (default: the presets, any plugins, and the other file formats)",
      repeated,
    )
    .option(
      "--all",
      "try every level and every compressing codec too; with --text, each one's example options too",
    )
    .option("--text <text>", "compare all methods on a short text, in payload bits, in place of files")
    .addOption(alphabetOption())
    .addOption(lettersOption())
    .option("--json", "print the results as JSON")
    .addHelpText(
      "after",
      examples(
        "bitloom compare notes.txt -p huffman -p bwt+mtf+rle+huffman -p default",
        "bitloom compare --text IF_WE_CANNOT_DO_AS_WE_WOULD_WE_SHOULD_DO_AS_WE_CAN",
      ),
    )
    .action(run);
}

function defaultPipelines(registry: Registry, all: boolean | undefined): string[] {
  const codecs = registry.codecs.filter(
    ({ codec, trusted }) => codec.role === "compress" && (all || !trusted),
  );
  // The levels between the named presets would only repeat those.
  const presets = registry.presets.filter(({ id }) => all || !/^level\d$/.test(id));
  return [...presets.map(({ id }) => id), ...codecs.map(({ codec }) => codec.id)];
}

async function run(paths: string[], options: CompareOptions): Promise<void> {
  const { text } = options;
  if (text === undefined && paths.length === 0)
    throw new UsageError("name a file to compare on, or give --text.");
  if (text !== undefined && paths.length > 0)
    throw new UsageError("give files or --text, not both. Put a text with spaces in quotes.");
  if (text === undefined && (options.alphabet !== undefined || options.letters))
    throw new UsageError("--alphabet and --letters need --text.");
  const { registry } = await loadCodecs(options);
  if (!options.pipeline) await registry.load(options.all ? undefined : registry.presets.map(({ id }) => id));
  if (text !== undefined) return compareText(registry, { ...options, text });
  for (const pipeline of options.pipeline ?? []) asUsage(() => registry.resolve(pipeline));
  const pipelines = options.pipeline ?? defaultPipelines(registry, options.all);
  const others = options.pipeline ? [] : OTHER_FORMATS;
  for (const pipeline of others) await registry.load(pipeline);
  const contenders = [
    ...pipelines.map((pipeline) => ({ pipeline, format: "blm" })),
    ...others.map((pipeline) => ({ pipeline, format: pipeline.split(":")[0] })),
  ];
  const comparisons: Comparison[] = [];
  await forEachInput(paths, async (input) => {
    const data = await readAll(input.chunks());
    const results = contenders.map((contender) => {
      try {
        return tryPipeline(data, contender, registry);
      } catch (error) {
        reportFailure(error, `${input.name}: ${contender.pipeline}`);
        return { ...contender, verified: false, error: describeError(error) };
      }
    });
    comparisons.push({ file: input.name, bytes: data.length, entropy: empiricalEntropy(data), results });
  });
  if (comparisons.length === 0 && !options.json) return;
  printReport(options.json, comparisons, () => comparisons.map(describe).join("\n\n"));
}

function tryPipeline(data: Uint8Array, { pipeline, format }: Contender, registry: Registry): Trial {
  const settings = { registry, pipeline, verify: false };
  const resolved = registry.resolve(pipeline);
  const encode = (bytes: Uint8Array): Uint8Array =>
    format === "blm" ? compress(bytes, settings) : resolved.encode(bytes);
  const decode = (bytes: Uint8Array): Uint8Array =>
    format === "blm" ? decompress(bytes, settings) : resolved.decode(bytes);
  decode(encode(data.subarray(0, WARM_UP_SIZE)));
  const started = performance.now();
  const file = encode(data);
  const encoded = performance.now();
  const restored = decode(file);
  const decoded = performance.now();
  if (!cameBack(resolved, data, restored)) throw new Error("the round trip failed.");
  const speed = (milliseconds: number): number => data.length / 1000 / milliseconds;
  const bitsPerByte = data.length > 0 ? (8 * file.length) / data.length : undefined;
  return {
    pipeline,
    format,
    verified: true,
    size: file.length,
    bitsPerByte,
    encodeSpeed: speed(encoded - started),
    decodeSpeed: speed(decoded - encoded),
    loss: resolved.loss,
  };
}

function describe({ file, bytes, entropy, results }: Comparison): string {
  const rows = results.map((trial) => [
    trial.pipeline,
    trial.size === undefined ? "" : formatCount(trial.size),
    trial.bitsPerByte?.toFixed(3) ?? "",
    trial.encodeSpeed?.toFixed(1) ?? "",
    trial.decodeSpeed?.toFixed(1) ?? "",
    trial.verified ? (trial.loss ? "lossy" : "verified") : "failed",
    trial.format,
  ]);
  const bound = [
    "order-0 entropy",
    formatCount(Math.ceil((entropy * bytes) / 8)),
    entropy.toFixed(3),
    "",
    "",
    "",
    "",
  ];
  const head = ["pipeline", "bytes", "bits/byte", "encode MB/s", "decode MB/s", "round trip", "format"];
  return `${printable(file)}: ${formatCount(bytes)} bytes\n${formatTable(head, [bound, ...rows])}`;
}
