import { BadInputError, LimitExceededError } from "@bitloom/core";
import { distortionAtRate, normalize } from "@bitloom/measures";
import { type Curve, covarianceCurve, discreteCurve, namedSources } from "@bitloom/measures/named";
import { type LabelledMatrix, readMatrix, readWeights, type Weights } from "@bitloom/measures/tables";
import { chooseNamed, resolveOptions } from "@bitloom/registry";
import { type Command, Option } from "commander";
import { examples } from "../../arguments.js";
import { asUsage, UsageError } from "../../failure.js";
import { inputName } from "../../io/input.js";
import { brief, formatTable, printReport } from "../../report.js";
import { addTableOptions, readTable, type TableOptions } from "../../tables/index.js";
import { describeNamed, numbersArgument, spell, toleranceOption } from "../named.js";
import { addPlotOptions, type PlotOptions } from "../plot-option.js";
import { type Point, sweep, writePlot } from "./figure.js";

interface RateDistortionOptions extends PlotOptions, TableOptions {
  readonly source?: string;
  readonly weights?: string;
  readonly covariance?: string;
  readonly at?: readonly number[];
  readonly rate?: readonly number[];
  readonly tolerance?: number;
  readonly json?: boolean;
}

/** The Hamming matrix of more letters would take too long. */
const MAX_LETTERS = 1024;

export function define(command: Command): void {
  command
    .description("find the fewest bits with which a source can be reproduced to within a distortion")
    .argument("[file]", "a distortion matrix as CSV or JSON, with a row for each source letter")
    .option("--source <source>", "a named source, such as gaussian:variance=4")
    .addOption(
      new Option("--weights <file>", "a discrete source, by the weights of its letters").conflicts("source"),
    )
    .addOption(
      new Option("--covariance <file>", "Gaussian vectors, by their covariance matrix").conflicts([
        "source",
        "weights",
      ]),
    )
    .option(
      "--at <distortions>",
      "the distortions, like 0.1,0.25; ten steps along the curve if absent",
      numbersArgument,
    )
    .addOption(
      new Option("--rate <rates>", "the least distortions that these rates allow, like 1,2")
        .argParser(numbersArgument)
        .conflicts("at"),
    )
    .addOption(toleranceOption())
    .option("--json", "print the report as JSON");
  addPlotOptions(addTableOptions(command), "the curve")
    .addHelpText(
      "after",
      "\nWith no source, a matrix's letters are equally likely. With no matrix, each wrong letter costs 1.",
    )
    .addHelpText("after", () => describeNamed("Sources, written like binary:p=0.2:", namedSources()))
    .addHelpText(
      "after",
      examples(
        "bitloom rate-distortion --source binary:p=0.5 --at 0.11",
        "bitloom rate-distortion --source gaussian --rate 1,2",
        "bitloom rate-distortion costs.csv --weights letters.csv --plot curve.svg",
      ),
    )
    .action(run);
}

/** Puts the weights in the order of the matrix's rows, if both have labels. */
function alignWeights(
  { values, labels }: Weights,
  rowLabels: readonly string[] | undefined,
): ArrayLike<number> {
  if (!rowLabels || !labels || labels.length !== rowLabels.length) return values;
  const byLabel = new Map(labels.map((label, index) => [label, values[index]]));
  if (!rowLabels.some((label) => byLabel.has(label))) return values;
  return rowLabels.map((label) => {
    const weight = byLabel.get(label);
    if (weight === undefined)
      throw new BadInputError(`the matrix has a row for "${label}", but there is no weight left for it.`);
    byLabel.delete(label);
    return weight;
  });
}

async function weighted(
  path: string,
  matrix: LabelledMatrix | undefined,
  options: RateDistortionOptions,
): Promise<Curve> {
  const weights = await readTable(path, readWeights, options);
  if (!matrix && weights.values.length > MAX_LETTERS) {
    throw new LimitExceededError(
      `${inputName(path)} has ${weights.values.length} letters, over the limit of ${MAX_LETTERS}.`,
    );
  }
  return discreteCurve(normalize(alignWeights(weights, matrix?.rowLabels)), matrix?.rows, options);
}

async function choose(path: string | undefined, options: RateDistortionOptions): Promise<[string, Curve]> {
  const { source, weights, covariance } = options;
  const continuous = new UsageError(
    "a distortion matrix needs a discrete source: --weights, binary or uniform.",
  );
  if (covariance !== undefined) {
    if (path !== undefined) throw continuous;
    const { rows } = await readTable(
      covariance,
      (file, settings) => readMatrix(file, { ...settings, signed: true }),
      options,
    );
    return [inputName(covariance), covarianceCurve(rows)];
  }
  if (source !== undefined) {
    const [kind, given] = chooseNamed(source, namedSources(), "source");
    const resolved = asUsage(() => resolveOptions(kind, given));
    if (path === undefined) return [spell(kind, resolved), asUsage(() => kind.curve(resolved))];
    if (!kind.letters) throw continuous;
    return [
      spell(kind, resolved),
      discreteCurve(kind.letters(resolved), (await readTable(path, readMatrix, options)).rows, options),
    ];
  }
  if (path === "-" && weights === "-") throw new UsageError("only one of the files can be standard input.");
  // With two files, --column is that of the weights.
  const settings = weights === undefined ? options : { encoding: options.encoding };
  const matrix = path === undefined ? undefined : await readTable(path, readMatrix, settings);
  if (weights !== undefined) return [inputName(weights), await weighted(weights, matrix, options)];
  if (!matrix)
    throw new UsageError("give a source, such as --source binary:p=0.2, or a file with a distortion matrix.");
  const { rows } = matrix;
  return [`uniform:size=${rows.length}`, discreteCurve(normalize(rows.map(() => 1)), rows, options)];
}

async function run(path: string | undefined, options: RateDistortionOptions): Promise<void> {
  const [source, curve] = await choose(path, options);
  const { measure, unit, range, lowerBound = false, rate } = curve;
  const along = (count: number): Point[] =>
    sweep(...range, range[0] < range[1] ? count : 0, rate).filter(([, bits]) => bits < Infinity);
  const evaluate = (): Point[] =>
    options.at?.map((distortion) => [distortion, rate(distortion)]) ??
    options.rate?.map((bits) => [distortionAtRate(rate, range, bits), bits]) ??
    along(10);
  const points = options.source === undefined ? evaluate() : asUsage(evaluate);
  const heading = `${lowerBound ? "at least, " : ""}${unit}`;
  await writePlot(options, () => ({
    title: source,
    x: measure,
    y: `rate (${heading})`,
    points: curve.outline?.() ?? along(120),
    marked: (options.at ?? options.rate) && points,
  }));
  const report = {
    source,
    measure,
    unit,
    lowerBound,
    points: points.map(([distortion, bits]) => ({ distortion, rate: bits })),
  };
  printReport(
    options.json,
    report,
    () =>
      `${source}\n\n${formatTable(
        [measure, heading],
        points.map(([distortion, bits]) => [brief(distortion), bits.toFixed(6)]),
      )}`,
  );
}
