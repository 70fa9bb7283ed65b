import { formatCount } from "@bitloom/core";
import {
  type Analysis,
  Analyzer,
  additiveComplexity,
  type Bounds,
  type EntropyEstimate,
  lempelZivComplexity,
  type ProfileWindow,
  suffixComplexity,
} from "@bitloom/measures";
import type { Registry } from "@bitloom/registry";
import type { Command } from "commander";
import { examples, integerArgument, sizeArgument } from "../../arguments.js";
import { asUsage, printable, UsageError } from "../../failure.js";
import { forEachInput } from "../../io/input.js";
import { startProgress, withProgress } from "../../io/progress.js";
import { loadCodecs, type PluginOptions } from "../../plugins.js";
import { formatTable, printReport } from "../../report.js";
import { addPlotOptions, type PlotOptions } from "../plot-option.js";
import { type Figure, type Point, writePlot } from "./figure.js";
import { type PresetTrial, tryPresets } from "./preset-trial.js";

interface AnalyzeOptions extends PluginOptions, PlotOptions {
  readonly order: number;
  readonly sample?: number;
  readonly json?: boolean;
  readonly quiet?: boolean;
}

interface Report extends Omit<PresetTrial, "kolmogorovUpperBound"> {
  readonly bytes: number;
  readonly entropy: readonly number[];
  readonly orders: readonly EntropyEstimate[];
  readonly warnings: readonly string[];
  readonly sampleBytes: number;
  readonly complexity: {
    readonly combinatorial: number;
    readonly lempelZiv: number;
    readonly suffix: number;
    readonly additive: Bounds;
    readonly kolmogorovUpperBound: number;
  };
  readonly profile: readonly ProfileWindow[];
}

const BARS = "▁▂▃▄▅▆▇█";

export function define(command: Command): void {
  command
    .description("measure a file's entropy and complexity, and find the preset that suits it")
    .argument("[file]", "the file; standard input if absent")
    .option("--order <k>", "the most bytes of context", integerArgument(0, 64), 4)
    .option("--sample <size>", "how much of a long file the slower measures see (default: 1M)", sizeArgument)
    .option("--json", "print the report as JSON")
    .option("-q, --quiet", "show no progress");
  addPlotOptions(command, "the entropy along the file")
    .addHelpText(
      "after",
      examples("bitloom analyze notes.txt", "bitloom analyze disk.img --order 2 --plot profile.svg"),
    )
    .action(run);
}

function warningsOf(entropies: readonly EntropyEstimate[]): string[] {
  const short = entropies.filter(({ tooShort }) => tooShort).map(({ order }) => order);
  if (short.length === 0) return [];
  const orders = short.length > 1 ? `orders ${short.join(", ")}` : `order ${short[0]}`;
  return [`the sample is too short for ${orders}: more data of this kind would show a higher entropy.`];
}

function measure(
  { bytes, entropies, combinatorialComplexity, profile, sample }: Analysis,
  registry: Registry,
): Report {
  const { kolmogorovUpperBound, ...trial } = tryPresets(registry, sample);
  return {
    bytes,
    entropy: entropies.map(({ entropy }) => entropy),
    orders: entropies,
    warnings: warningsOf(entropies),
    sampleBytes: sample.length,
    complexity: {
      combinatorial: combinatorialComplexity,
      lempelZiv: lempelZivComplexity(sample),
      suffix: suffixComplexity(sample),
      additive: additiveComplexity(sample),
      kolmogorovUpperBound,
    },
    profile,
    ...trial,
  };
}

function describeProfile(profile: readonly ProfileWindow[]): string {
  const values = profile.map(({ entropy }) => entropy);
  return [
    `Entropy of order 0 along the file, a bar for every ${formatCount(profile[1].start)} bytes:`,
    values.map((entropy) => BARS[Math.min(7, Math.floor(entropy))]).join(""),
    `from ${Math.min(...values).toFixed(2)} to ${Math.max(...values).toFixed(2)} bits a byte`,
  ].join("\n");
}

function describe(name: string, report: Report): string {
  const { bytes, sampleBytes, complexity, profile, preset } = report;
  const { lower, upper } = complexity.additive;
  const sampled = sampleBytes < bytes;
  const mark = sampled ? " *" : "";
  const orders = report.orders.map((estimate) => [
    estimate.order,
    estimate.entropy.toFixed(4),
    `${estimate.bytes < bytes ? "* " : ""}${estimate.tooShort ? "too short" : ""}`,
  ]);
  const complexities = [
    ["combinatorial", `${formatCount(Math.ceil(complexity.combinatorial - 1e-9))} bits`],
    [`Lempel-Ziv${mark}`, `${formatCount(complexity.lempelZiv)} phrases`],
    [`suffix${mark}`, `${formatCount(complexity.suffix)} phrases`],
    [`additive${mark}`, `${lower < upper ? `${formatCount(lower)} to ` : ""}${formatCount(upper)} words`],
    [`Kolmogorov${mark}`, `at most ${formatCount(complexity.kolmogorovUpperBound)} bits, plus a decoder`],
  ];
  const presets = report.presets.map(({ id, bitsPerByte }) => [
    id,
    bitsPerByte.toFixed(3),
    id === preset ? "suits it" : "",
  ]);
  return [
    `${printable(name)}: ${formatCount(bytes)} bytes`,
    [
      formatTable(["order", "entropy, bits a byte", ""], orders),
      ...report.warnings.map((text) => `Warning: ${text}`),
    ].join("\n"),
    formatTable(["complexity", ""], complexities),
    profile.length > 1 && describeProfile(profile),
    formatTable([`preset${mark}`, "bits a byte", ""], presets),
    preset === "store"
      ? "No preset shrinks it. Leave it as it is, or use -p store."
      : `Try: bitloom compress -p ${preset}`,
    sampled &&
      `* Of a sample of ${formatCount(sampleBytes)} bytes, spread over the file. --sample sets its size.`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

function figureOf(title: string, { profile, bytes }: Report): Figure {
  const points = profile.map(({ start, entropy }): Point => [start, entropy]);
  const end: Point = [bytes, profile.at(-1)?.entropy ?? 0];
  return {
    title,
    x: "byte",
    y: "entropy of order 0 (bits a byte)",
    style: "steps",
    points: [...points, end],
  };
}

async function run(path: string | undefined, options: AnalyzeOptions): Promise<void> {
  if (path === undefined && process.stdin.isTTY)
    throw new UsageError("give a file to analyze, or pipe one in.");
  const { registry } = await loadCodecs(options);
  const analyzer = asUsage(() => new Analyzer({ maxOrder: options.order, sampleSize: options.sample }));
  await forEachInput([path ?? "-"], async (input) => {
    const progress = startProgress(input.name, input.file?.size, options.quiet);
    try {
      for await (const chunk of withProgress(input.chunks(), progress)) analyzer.update(chunk);
    } finally {
      progress.stop();
    }
    const report = measure(analyzer.result(), registry);
    await writePlot(options, () => figureOf(input.name, report));
    printReport(options.json, report, () => describe(input.name, report));
  });
}
