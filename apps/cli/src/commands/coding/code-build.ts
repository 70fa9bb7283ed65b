import {
  fanoCode,
  gilbertMooreCode,
  huffmanCode,
  kraftSum,
  type PrefixCode,
  shannonCode,
  type TunstallCode,
  tunstallCode,
  type Weight,
} from "@bitloom/entropy-coders";
import { didYouMean } from "@bitloom/registry";
import type { Command } from "commander";
import { examples, integerArgument } from "../../arguments.js";
import { asUsage, UsageError } from "../../failure.js";
import { formatFacts, formatProbability, printReport, tableLines } from "../../report.js";
import { addMarkovOptions } from "../markov-option.js";
import { type BlockOptions, gatherSymbols } from "./block-source.js";
import { addRadixOptions, describeCosts, digitCountOf, type RadixOptions, radixOf } from "./radix.js";
import { addWeightOptions, visible } from "./weight-sources.js";

interface BuildOptions extends RadixOptions, BlockOptions {
  readonly maxLength?: number;
  readonly wordLength?: number;
  readonly json?: boolean;
}

type Code = PrefixCode<number> | TunstallCode<number>;

const METHODS: Readonly<Record<string, (weights: readonly Weight[], options: BuildOptions) => Code>> = {
  huffman: (weights, options) =>
    huffmanCode(weights, { radix: radixOf(options), maxLength: options.maxLength }),
  shannon: (weights, options) => shannonCode(weights, { radix: radixOf(options) }),
  fano: (weights, options) => fanoCode(weights, { radix: radixOf(options) }),
  "gilbert-moore": (weights, options) => gilbertMooreCode(weights, { radix: radixOf(options) }),
  tunstall(weights, options) {
    if (options.wordLength === undefined) throw new UsageError("tunstall needs --word-length.");
    return tunstallCode(weights, { radix: radixOf(options), wordLength: options.wordLength });
  },
};

export function defineBuild(command: Command): void {
  addMarkovOptions(addWeightOptions(addRadixOptions(command)))
    .description("print a code's table, with its mean length, entropy and redundancy")
    .argument("<method>", Object.keys(METHODS).join(", "))
    .argument("[weight...]", "counts, decimals or fractions, each perhaps with a name: 5, 0.35, 1/3, a=25%")
    .option("--block <n>", "give a word to each block of this many letters", integerArgument(1))
    .option("--drop-zeros", "leave out the symbols of weight 0")
    .option("--max-length <n>", "for huffman: the most digits in a word", integerArgument(1))
    .option("--word-length <n>", "for tunstall: the digits in every word", integerArgument(1))
    .option("--json", "print the code as JSON, with the words in the order of the weights")
    .addHelpText(
      "after",
      examples(
        "bitloom code build huffman .35 .2 .15 .1 .1 .1",
        "bitloom code build shannon a=1/2 b=1/3 c=1/8 d=1/24",
        "bitloom code build huffman .9 .1 --block 2",
        "bitloom code build huffman --radix 3 --text abracadabra",
      ),
    )
    .action(run);
}

async function run(name: string, words: string[], options: BuildOptions): Promise<void> {
  const method = name.trim().toLowerCase();
  if (!Object.hasOwn(METHODS, method)) {
    const known = Object.keys(METHODS);
    throw new UsageError(
      `unknown method "${name}".${didYouMean(method, known)} The methods are: ${known.join(", ")}.`,
    );
  }
  if (options.maxLength && method !== "huffman") throw new UsageError("--max-length goes with huffman.");
  if (options.wordLength && method !== "tunstall") throw new UsageError("--word-length goes with tunstall.");
  if ((options.block ?? options.markov) !== undefined && method === "tunstall")
    throw new UsageError(
      "tunstall makes its own phrases of independent letters, so it takes neither --block nor --markov.",
    );
  const { names, weights, entropyRate } = await gatherSymbols(words, options);
  const { block = 1 } = options;
  const code = asUsage(() => METHODS[method](weights, options));
  const { probabilities, averageLength, entropy, redundancy } = code;
  const radix = digitCountOf(options);
  const report = {
    ...("phrases" in code
      ? { phrases: code.phrases.map((phrase) => phrase.map((symbol) => names[symbol])) }
      : { symbols: names }),
    probabilities,
    words: code.words,
    averageLength,
    entropy,
    redundancy,
    blockLength: options.block,
    averageLengthPerLetter: averageLength / block,
    entropyPerLetter: options.block && entropy / block,
    entropyRate: entropyRate && entropyRate / Math.log2(radix),
    entropyInBits: entropy * Math.log2(radix),
    kraftSum: Number(kraftSum(code.words.map(lengthOf), radix)),
  };
  printReport(options.json, report, () =>
    describe(code, names, {
      ...describeCosts(code, radix, block > 1 ? "block" : "symbol"),
      "a letter":
        block > 1
          ? `${report.averageLengthPerLetter.toFixed(6)}, for an entropy of ${(entropy / block).toFixed(6)}`
          : undefined,
      "entropy rate": report.entropyRate?.toFixed(6),
    }),
  );
}

/** Spreading a million words would take longer than building their code. */
function lengthOf(word: string): number {
  return /[\ud800-\udfff]/.test(word) ? [...word].length : word.length;
}

function* describe(
  code: Code,
  names: readonly string[],
  facts: Readonly<Record<string, string | undefined>>,
): Generator<string> {
  const nameOf = (index: number): string =>
    "phrases" in code
      ? code.phrases[index].map((symbol) => visible(names[symbol])).join(" ")
      : visible(names[index]);
  const lines = tableLines(
    ["phrases" in code ? "phrase" : "symbol", "probability", "length"],
    code.words.length,
    (index) => [nameOf(index), formatProbability(code.probabilities[index]), lengthOf(code.words[index])],
  );
  // Words go last and outside the table, which would align them to the right as numbers.
  let index = -1;
  for (const line of lines) yield `${line}  ${code.words[index++] ?? "codeword"}`;
  yield "";
  yield formatFacts(facts);
}
