import { BadInputError } from "@bitloom/core";
import {
  decodeTrellis,
  decodeUniform,
  encodeTrellis,
  encodeUniform,
  entropyConstrainedQuantizer,
  lloydMaxQuantizer,
  measureQuantizer,
  squaredDistortion,
  type Training,
} from "@bitloom/lossy";
import { gaussianEntropy, shannonLowerBound } from "@bitloom/measures";
import { numbersOf } from "@bitloom/measures/named";
import { readSamples } from "@bitloom/measures/tables";
import { type Command, InvalidArgumentError } from "commander";
import { examples, integerArgument } from "../../arguments.js";
import { asUsage, UsageError } from "../../failure.js";
import { inputName } from "../../io/input.js";
import { brief, formatFacts, formatTable, printReport } from "../../report.js";
import { addTableOptions, readTable, type TableOptions } from "../../tables/index.js";
import { numberArgument } from "../named.js";
import { chooseDensity, describeDensities } from "./density-option.js";

interface QuantizerOptions extends TableOptions {
  readonly density?: string;
  readonly levels?: number;
  readonly rate?: number;
  readonly at?: readonly number[];
  readonly step?: number;
  readonly trellis?: boolean;
  readonly json?: boolean;
}

interface Source {
  readonly name: string;
  readonly training: Training;
  readonly variance: number;
  /** The differential entropy from which the limit follows, and what that limit is. */
  readonly entropy: number;
  readonly limit: string;
}

interface Design {
  readonly method: string;
  /** The bits a sample that it takes: with words of one length, with an ideal entropy coder, or in its real output. */
  readonly rate: number;
  readonly distortion: number;
  readonly entropy?: number;
  readonly levels?: readonly number[];
  readonly thresholds?: readonly number[];
}

function levelsArgument(text: string): number[] {
  const levels = numbersOf(text.replaceAll(",", " ")).sort((a, b) => a - b);
  if (levels.every(Number.isFinite) && new Set(levels).size === levels.length) return levels;
  throw new InvalidArgumentError("Write different numbers, like -1.5,0,1.5.");
}

export function define(command: Command): void {
  addTableOptions(
    command
      .description("design a quantizer for a density or for samples, and set it beside the limit")
      .argument("[file]", "samples, as a column or a row of a table; - is standard input")
      .option("--density <density>", "a named density, such as gaussian:variance=4")
      .option("--levels <n>", "Lloyd and Max's quantizer with this many levels", integerArgument(1, 65_536))
      .option("--rate <bits>", "the best quantizer whose indices have at most this entropy", numberArgument)
      .option("--at <levels>", "measure the quantizer with these levels, like -1.5,0,1.5", levelsArgument)
      .option(
        "--step <size>",
        "for samples: really encode them, with equal cells and a range coder",
        numberArgument,
      )
      .option("--trellis", "with --step: by trellis quantization"),
  )
    .option("--json", "print the report as JSON")
    .addHelpText("after", describeDensities)
    .addHelpText(
      "after",
      examples(
        "bitloom quantizer --density gaussian --levels 4",
        "bitloom quantizer readings.csv --column volts --rate 3",
        "bitloom quantizer readings.csv --step 0.1 --trellis",
      ),
    )
    .action(run);
}

async function readSource(path: string | undefined, options: QuantizerOptions): Promise<Source> {
  if ((path === undefined) === (options.density === undefined))
    throw new UsageError("give either a file of samples, or --density, such as --density gaussian.");
  if (path === undefined) {
    const [name, density] = chooseDensity(options.density ?? "");
    const limit =
      Math.abs(density.entropy - gaussianEntropy(density.variance)) < 1e-12
        ? "the rate-distortion function"
        : "Shannon's lower bound";
    return { name, training: density, variance: density.variance, entropy: density.entropy, limit };
  }
  const { values } = await readTable(path, readSamples, options);
  if (values.every((value) => value === values[0]))
    throw new BadInputError(`${inputName(path)}: the samples are all the same, so they need no quantizer.`);
  const mean = values.reduce((sum, value) => sum + value / values.length, 0);
  const variance = squaredDistortion(
    values,
    values.map(() => mean),
  );
  const limit = "a Gaussian of this variance, the hardest source";
  return { name: inputName(path), training: values, variance, entropy: gaussianEntropy(variance), limit };
}

function design(training: Training, { levels, rate, at, step, trellis }: QuantizerOptions): Design {
  if (step !== undefined) {
    if ("density" in training) throw new UsageError("--step encodes samples, so it needs a file of them.");
    const encoded = (trellis ? encodeTrellis : encodeUniform)(training, step);
    const distortion = squaredDistortion(training, (trellis ? decodeTrellis : decodeUniform)(encoded));
    return {
      method: trellis ? "trellis, entropy-coded" : "uniform, entropy-coded",
      rate: (8 * encoded.length) / training.length,
      distortion,
    };
  }
  if (rate !== undefined) {
    const quantizer = entropyConstrainedQuantizer(training, rate);
    return { method: "entropy-constrained", rate: quantizer.entropy, ...quantizer };
  }
  const quantizer = at
    ? measureQuantizer(
        { levels: at, thresholds: at.slice(1).map((level, index) => level / 2 + at[index] / 2) },
        training,
      )
    : lloydMaxQuantizer(training, levels ?? 1);
  return {
    method: at ? "given levels" : "Lloyd-Max",
    rate: Math.log2(quantizer.levels.length),
    ...quantizer,
  };
}

async function run(path: string | undefined, options: QuantizerOptions): Promise<void> {
  if (
    [options.levels, options.rate, options.at, options.step].filter((way) => way !== undefined).length !== 1
  )
    throw new UsageError("choose the quantizer in one way: with --levels, --rate, --at or --step.");
  if (options.trellis && options.step === undefined) throw new UsageError("--trellis needs --step.");
  const source = await readSource(path, options);
  const found = asUsage(() => design(source.training, options));
  const { rate, distortion, levels = [], thresholds = [] } = found;
  const limit = {
    of: source.limit,
    rate: shannonLowerBound(source.entropy, distortion),
    distortion: 2 ** (2 * (source.entropy - rate)) / (2 * Math.PI * Math.E),
  };
  const signalToNoise = 10 * Math.log10(source.variance / distortion);
  // What is only rounding beside the spread is shown as 0.
  const show = (value: number | undefined): string =>
    value === undefined ? "" : brief(Math.abs(value) < 1e-9 * Math.sqrt(source.variance) ? 0 : value);
  printReport(
    options.json,
    { source: source.name, variance: source.variance, ...found, signalToNoise, limit },
    () => [
      formatFacts({
        source: source.name,
        quantizer: found.method,
        rate: `${rate.toFixed(6)} bits a sample`,
        entropy:
          found.entropy === undefined || found.entropy === rate
            ? undefined
            : `${found.entropy.toFixed(6)} bits, if the indices are entropy-coded`,
        distortion: `${brief(distortion)}, or ${signalToNoise.toFixed(2)} dB`,
        limit: `${limit.rate.toFixed(6)} bits at this distortion, and ${brief(limit.distortion)} at this rate, by ${limit.of}`,
      }),
      ...(levels.length > 0
        ? [
            "",
            formatTable(
              ["from", "level"],
              levels.map((level, index) => [show(thresholds[index - 1]), show(level)]),
            ),
          ]
        : []),
    ],
  );
}
