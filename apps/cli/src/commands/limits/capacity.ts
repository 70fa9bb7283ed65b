import { channelModels } from "@bitloom/channel";
import type { Options } from "@bitloom/core";
import {
  type ConstellationSettings,
  channelCapacity,
  channelSymmetry,
  constellationLimit,
  type Decisions,
  jointDistribution,
  leastEbN0,
  leastErrorProbability,
  type Matrix,
  mutualInformation,
  type Symmetry,
} from "@bitloom/measures";
import { type ChannelKind, type ChannelLimit, namedChannels, numbersOf } from "@bitloom/measures/named";
import { readStochasticMatrix } from "@bitloom/measures/tables";
import { chooseNamed, resolveOptions } from "@bitloom/registry";
import type { Command } from "commander";
import { examples } from "../../arguments.js";
import { asUsage, UsageError } from "../../failure.js";
import { inputName } from "../../io/input.js";
import { brief, formatTable, printReport } from "../../report.js";
import { addTableOptions, readTable, type TableOptions } from "../../tables/index.js";
import { chooseChannel, matrixFileOf } from "../channel/channel-option.js";
import { describeNamed, numberArgument, spell, toleranceOption } from "../named.js";
import { addPlotOptions, type PlotOptions } from "../plot-option.js";
import { type Figure, sweep, writePlot } from "./figure.js";

interface CapacityOptions extends PlotOptions, TableOptions {
  readonly channel?: string;
  readonly rate?: number;
  readonly tolerance?: number;
  readonly json?: boolean;
}

interface Report extends ChannelLimit {
  readonly channel: string;
  readonly labels?: readonly string[];
  readonly symmetry?: Symmetry;
  readonly rate?: number;
  /** The bits sent in a symbol of a modulation, if they are several. A rate is then a share of each. */
  readonly bitsPerUse?: number;
  readonly leastBitErrorRate?: number;
  readonly leastEbN0?: number;
}

type Solved = readonly [Report, () => Figure];

export function define(command: Command): void {
  command
    .description("find the capacity of a channel, and the input that reaches it")
    .argument("[file]", "a transition matrix as CSV or JSON, with a row for each input; - is standard input")
    .option("--channel <channel>", "a named channel, such as bsc:p=0.1")
    .option(
      "--rate <rate>",
      "a code's data bits for each use, or with a modulation for each bit sent: tells what it can achieve",
      numberArgument,
    )
    .addOption(toleranceOption())
    .option("--json", "print the report as JSON");
  addPlotOptions(
    addTableOptions(command),
    "the capacity against the channel's parameter, or a matrix's input,",
  )
    .addHelpText("after", () =>
      describeNamed("Channels, written like bsc:p=0.1:", namedChannels(channelModels())),
    )
    .addHelpText(
      "after",
      examples(
        "bitloom capacity channel.csv",
        "bitloom capacity --channel bsc:p=0.11 --plot bsc.svg",
        "bitloom capacity --channel awgn:decisions=hard --rate 1/2",
      ),
    )
    .action(run);
}

function solveMatrix(
  channel: string,
  { rows, rowLabels }: { rows: Matrix; rowLabels?: readonly string[] },
  options: CapacityOptions,
): Solved {
  const solution = channelCapacity(rows, options);
  const { capacity, input } = solution;
  const title = `${channel}: ${brief(capacity)} bits a use`;
  const figure = (): Figure =>
    rows.length === 2
      ? {
          title,
          x: "probability of the second input",
          y: "mutual information (bits)",
          points: sweep(0, 1, 200, (p) => mutualInformation(jointDistribution([1 - p, p], rows))),
          marked: [[input[1], capacity]],
        }
      : {
          title,
          x: "row",
          y: "probability at capacity",
          style: "bars",
          points: input.map((p, row) => [row + 1, p]),
        };
  return [{ channel, ...solution, labels: rowLabels, symmetry: channelSymmetry(rows) }, figure];
}

function solveNamed(kind: ChannelKind, given: Options, rate: number | undefined): Solved {
  const { option, label, range } = kind.axis;
  const needsLeast = (kind.id === "awgn" || kind.id === "rayleigh") && rate !== undefined;
  const { decisions, modulation = "bpsk" } = needsLeast
    ? resolveOptions(kind, withDefault(given, option, 0))
    : ({} as Options);
  if (needsLeast && rate >= 1)
    throw new UsageError("a code carries less than 1 data bit in each bit sent, so --rate must be below 1.");
  const settings = { modulation, decisions, fading: kind.id === "rayleigh" } as ConstellationSettings;
  const leastFor = (share: number): number =>
    modulation === "bpsk" && !settings.fading
      ? leastEbN0(share, decisions as Decisions)
      : constellationLimit(share, settings);
  const least = needsLeast ? leastFor(rate) : undefined;
  // With a rate and no Eb/N0, the channel is taken at the least Eb/N0 that the rate needs.
  const options = resolveOptions(kind, least === undefined ? given : withDefault(given, option, least));
  const limit = kind.solve(options, rate ?? 1);
  const figure = (): Figure => ({
    title: spell(kind, options),
    x: label,
    y: `capacity (${limit.unit ?? "bits a use"})`,
    points: sweep(
      ...range(options),
      limit.gap === undefined ? 100 : 20,
      (x) => kind.solve({ ...options, [option]: x }, rate ?? 1).capacity,
    ),
    marked: [[Number(options[option]), limit.capacity]],
  });
  const bitsPerUse = modulation === "bpsk" ? undefined : Math.log2(limit.input?.length ?? 2);
  return [{ channel: spell(kind, options), ...limit, bitsPerUse, leastEbN0: least }, figure];
}

function withDefault(given: Options, name: string, value: number): Options {
  return Object.keys(given).some((key) => key.toLowerCase() === name.toLowerCase())
    ? given
    : { ...given, [name]: value };
}

async function solve(path: string | undefined, options: CapacityOptions): Promise<Solved> {
  const { channel, rate } = options;
  if ((path === undefined) === (channel === undefined)) {
    throw new UsageError(
      "give either a file with a transition matrix, or --channel, such as --channel bsc:p=0.1.",
    );
  }
  if (rate === 0) throw new UsageError("--rate must be above 0.");
  if (path !== undefined)
    return solveMatrix(inputName(path), await readTable(path, readStochasticMatrix, options), options);
  const file = matrixFileOf(channel ?? "");
  if (file !== undefined)
    return solveMatrix("matrix", await readTable(file, readStochasticMatrix, options), options);
  if (/^\s*matrix\s*(:|$)/i.test(channel ?? "")) {
    const { model, given } = await chooseChannel(channel ?? "");
    return asUsage(() =>
      solveMatrix(
        "matrix",
        { rows: String(resolveOptions(model, given).rows).split("/").map(numbersOf) },
        options,
      ),
    );
  }
  const [kind, given] = chooseNamed(channel ?? "", namedChannels(channelModels()), "channel");
  if (!("solve" in kind)) throw new UsageError(`the capacity of ${kind.id} is not known.`);
  return asUsage(() => solveNamed(kind, given, rate));
}

function describeSymmetry({ input, output, full, wide }: Symmetry): string {
  const senses = [input && "in input", output && "in output", wide && "in the wide sense"].filter(Boolean);
  return full ? "full" : senses.join(" and ") || "none";
}

function describe(report: Report): string {
  const {
    capacity,
    gap,
    input,
    labels,
    powers,
    symmetry,
    rate,
    leastBitErrorRate,
    leastEbN0: least,
  } = report;
  const uniform = input?.every((probability) => Math.abs(probability - input[0]) < 1e-9);
  const { bitsPerUse } = report;
  const carried = rate && `${brief(rate)}${bitsPerUse ? `, or ${brief(rate * bitsPerUse)} bits a use,` : ""}`;
  const facts = {
    channel: report.channel,
    capacity: `${capacity > 0 && capacity < 1e-3 ? capacity.toExponential(3) : capacity.toFixed(6)} ${report.unit ?? "bits a use"}`,
    gap: gap ? `the true value is at most ${gap.toExponential(1)} higher` : undefined,
    symmetry: symmetry && describeSymmetry(symmetry),
    input: input === null ? "Gaussian" : uniform ? "uniform" : undefined,
    powers: powers?.map(brief).join(", "),
    rate:
      rate &&
      (leastBitErrorRate
        ? `${carried} is above capacity: no code has a bit error rate below ${brief(leastBitErrorRate)}`
        : `${carried} is within capacity`),
    "least Eb/N0": least === undefined ? undefined : `${least.toFixed(4)} dB`,
  };
  const lines = Object.entries(facts).flatMap(([name, text]) => (text ? [`${name.padEnd(13)}${text}`] : []));
  if (!input || uniform) return lines.join("\n");
  const rows = input.map((probability, row) => [labels?.[row] ?? `row ${row + 1}`, probability.toFixed(6)]);
  return `${lines.join("\n")}\n\n${formatTable(["input", "probability"], rows)}`;
}

async function run(path: string | undefined, options: CapacityOptions): Promise<void> {
  const [solved, figure] = await solve(path, options);
  const { rate } = options;
  const shortfall =
    rate === undefined ? 0 : 1 - (solved.capacity + (solved.gap ?? 0)) / (solved.bitsPerUse ?? 1) / rate;
  const report: Report =
    rate === undefined
      ? solved
      : { ...solved, rate, leastBitErrorRate: shortfall > 1e-9 ? leastErrorProbability(shortfall, 2) : 0 };
  await writePlot(options, figure);
  printReport(options.json, report, () => describe(report));
}
