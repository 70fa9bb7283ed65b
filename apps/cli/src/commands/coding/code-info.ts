import {
  Codebook,
  gilbertBound,
  hammingBound,
  isPerfect,
  LinearCode,
  singletonBound,
} from "@bitloom/channel";
import { LimitExceededError } from "@bitloom/core";
import { type Command, Option } from "commander";
import { examples } from "../../arguments.js";
import { asUsage, say, UsageError } from "../../failure.js";
import { brief, exactly, formatFacts, printReport } from "../../report.js";
import { numberArgument } from "../named.js";
import { addBlockCodeOptions, type BlockCodeOptions, readBlockCode } from "./block-code-source.js";

interface InfoOptions extends BlockCodeOptions {
  readonly ties: "earliest" | "fail";
  readonly regions?: boolean;
  readonly noise?: number;
  readonly json?: boolean;
}

/** A space of up to so many words has its regions listed unasked, and one of more than the other never has. */
const SMALL_SPACE = 128;
const MAX_SPACE = 2 ** 20;

export function defineInfo(command: Command): void {
  addBlockCodeOptions(command)
    .description("print a block code's distance, weights, decision regions and bounds")
    .option(
      "--regions",
      `list the decision regions and coset leaders even if there are over ${SMALL_SPACE} words`,
    )
    .addOption(
      new Option(
        "--ties <rule>",
        "for a word that is equally near to several: take the earliest errors, or fail",
      )
        .choices(["earliest", "fail"])
        .default("earliest"),
    )
    .option(
      "--noise <p>",
      "also give the exact chance of a decoding error, if each digit is wrong with probability p",
      numberArgument,
    )
    .option("--json", "print the report as JSON")
    .addHelpText(
      "after",
      examples(
        "bitloom code info 00000 10110 01011 11101 --noise 0.01",
        "bitloom code info --generator 1011/0112 --radix 3",
        "bitloom code info --greedy 8,4",
      ),
    )
    .action(run);
}

const spell = (word: Uint8Array): string => Array.from(word, (digit) => digit.toString(36)).join("");

function listWords(code: Codebook | LinearCode): Codebook {
  if (code instanceof Codebook) return code;
  const { n, k, radix } = code;
  if (radix ** n > MAX_SPACE)
    throw new UsageError(`--regions would list ${radix}^${n} words, over the limit of 2^20.`);
  return new Codebook(
    Array.from({ length: radix ** k }, (_, message) => code.encode(message.toString(radix).padStart(k, "0"))),
    { radix },
  );
}

/** A figure that was not asked for by name is left out if its search is too long. */
function ifQuick<Value>(name: string, search: () => Value): Value | undefined {
  try {
    return search();
  } catch (error) {
    if (!(error instanceof LimitExceededError)) throw error;
    say(`note: ${name} is left out: ${error.message}`);
    return undefined;
  }
}

async function run(given: string[], options: InfoOptions): Promise<void> {
  const code = await readBlockCode(given, options);
  const { n, radix } = code;
  const { ties, noise } = options;
  const linear = code instanceof LinearCode;
  const size = linear ? BigInt(radix) ** BigInt(code.k) : BigInt(code.size);
  if (size < 2n) throw new UsageError("a code needs at least two words to have a distance.");
  const listed = options.regions || radix ** n <= SMALL_SPACE ? listWords(code) : undefined;
  const decided = listed && asUsage(() => listed.decisionRegions({ ties }));
  const errorProbability =
    noise === undefined ? undefined : asUsage(() => code.errorProbability(noise, { ties }));
  const distance = asUsage(() => code.minimumDistance());
  const shape = { n, distance, radix };
  const report = {
    n,
    k: linear ? code.k : undefined,
    size: exactly(size),
    radix,
    rate: (linear ? code.k * Math.log2(radix) : Math.log2(code.size)) / n,
    distance,
    detects: distance - 1,
    corrects: (distance - 1) >> 1,
    coveringRadius: ifQuick("the covering radius", () => code.coveringRadius()),
    perfect: isPerfect({ ...shape, size }),
    weights: code.weightDistribution().map(exactly),
    bounds: {
      gilbert: exactly(gilbertBound(shape)),
      hamming: exactly(hammingBound(shape)),
      singleton: exactly(singletonBound(shape)),
    },
    errorProbability,
    words: linear ? listed?.words : code.words,
    cosetLeaders: linear && listed ? code.cosetLeaders().map(spell) : undefined,
    ...decided,
  };
  const { bounds, words = [], weights } = report;
  printReport(options.json, report, () => [
    formatFacts({
      code: `${size} words of ${n} digits in radix ${radix}${linear ? `, linear, of dimension ${code.k}` : ""}`,
      rate: `${brief(report.rate)} bits a digit`,
      distance: `${distance}: it detects ${report.detects} and corrects ${report.corrects}${report.perfect ? ", and is perfect" : ""}`,
      "covering radius": report.coveringRadius?.toString(),
      weights: weights.flatMap((count, weight) => (count ? `${count} of ${weight}` : [])).join(", "),
      "best size": `at least ${bounds.gilbert} (Gilbert); at most ${bounds.hamming} (Hamming) and ${bounds.singleton} (Singleton)`,
      "decoding error":
        errorProbability === undefined ? undefined : `${brief(errorProbability)} at a noise of ${noise}`,
      "coset leaders": report.cosetLeaders?.join(" "),
      words: decided || words.length === 0 || words.length > SMALL_SPACE ? undefined : words.join(" "),
    }),
    ...(decided
      ? [
          "",
          "Each codeword, with the words that decode to it:",
          ...decided.regions.map((region, index) => `${words[index]}: ${region.join(" ")}`),
        ]
      : []),
    ...(decided?.ties.length ? [`ties: ${decided.ties.join(" ")}`] : []),
  ]);
}
