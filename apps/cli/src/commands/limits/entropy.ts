import type { Command } from "commander";
import { examples, integerArgument, repeated } from "../../arguments.js";
import { UsageError } from "../../failure.js";
import { printReport } from "../../report.js";
import { addWeightOptions } from "../coding/weight-sources.js";
import { addMarkovOptions } from "../markov-option.js";
import { numberArgument } from "../named.js";
import { describeDensities } from "./density-option.js";
import {
  type EntropyOptions,
  ofAvoiding,
  ofDensity,
  ofDistribution,
  ofJoint,
  ofMarkov,
  type Report,
} from "./entropy-reports.js";

/** The options that only some kinds of source have. */
const GOES_WITH = {
  against: ["weights", "density"],
  length: ["weights", "markov", "avoid"],
  tolerance: ["weights", "markov"],
  start: ["markov"],
  alphabet: ["avoid"],
} as const;

export function define(command: Command): void {
  command
    .description("find the entropy of a distribution, a joint table, a Markov source or a density")
    .argument("[weight...]", "counts, decimals or fractions, each perhaps with a name; or a file of them");
  addMarkovOptions(addWeightOptions(command))
    .option(
      "--joint <file>",
      "a pair, by a table of counts or probabilities with a row for each X and a column for each Y",
    )
    .option("--density <density>", "a named density, such as laplace:variance=2")
    .option("--avoid <pattern>", "the words in which this never occurs; may be repeated", repeated)
    .option("--alphabet <letters>", "for --avoid: the letters of the words (default: 01)")
    .option(
      "--against <other>",
      "also give the divergence from other weights, like 1,1,2, or from another density",
    )
    .option(
      "--length <n>",
      "count the typical words of this length, or those that avoid the patterns",
      integerArgument(1),
    )
    .option(
      "--tolerance <bits>",
      "how far from the entropy rate a typical word may be, for each letter (default: 0.1)",
      numberArgument,
    )
    .option("--json", "print the report as JSON")
    .addHelpText("after", describeDensities)
    .addHelpText(
      "after",
      examples(
        "bitloom entropy 1/2 1/4 1/8 1/8",
        "bitloom entropy --joint pairs.csv",
        "bitloom entropy --markov weather.csv --length 100",
        "bitloom entropy --density laplace --against gaussian",
        "bitloom entropy --avoid 11 --length 10",
      ),
    )
    .action(run);
}

function measure(words: readonly string[], options: EntropyOptions): Report | Promise<Report> {
  const { joint, markov, density, avoid } = options;
  const weights = words[0] ?? options.text ?? options.weights ?? options.countBytes;
  const kinds = Object.entries({ weights, joint, markov, density, avoid }).flatMap(([kind, given]) =>
    given === undefined ? [] : kind,
  );
  if (kinds.length !== 1)
    throw new UsageError("give one source: weights, or --joint, --markov, --density or --avoid.");
  for (const [name, takers] of Object.entries(GOES_WITH)) {
    if (options[name as keyof typeof GOES_WITH] !== undefined && !takers.some((kind) => kind === kinds[0]))
      throw new UsageError(
        `--${name} goes with ${takers.map((kind) => (kind === "weights" ? kind : `--${kind}`)).join(" or ")}.`,
      );
  }
  if (options.tolerance !== undefined && options.length === undefined)
    throw new UsageError("--tolerance needs --length.");
  if (joint !== undefined) return ofJoint(joint, options);
  if (markov !== undefined) return ofMarkov(markov, options);
  if (density !== undefined) return ofDensity(density, options);
  return avoid ? ofAvoiding(avoid, options) : ofDistribution(words, options);
}

async function run(words: string[], options: EntropyOptions): Promise<void> {
  const [data, text] = await measure(words, options);
  printReport(options.json, data, text);
}
