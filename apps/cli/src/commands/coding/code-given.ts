// The commands that work with a code that the user gives: encode, decode and cost.
import { BadInputError, messageOf } from "@bitloom/core";
import { codeFromWords, type GivenCode } from "@bitloom/entropy-coders";
import { decodeText, readCodewords } from "@bitloom/measures/tables";
import type { Command } from "commander";
import { examples } from "../../arguments.js";
import { asUsage, printable, UsageError } from "../../failure.js";
import { inputName, readAll, withInput } from "../../io/input.js";
import { formatFacts, printReport } from "../../report.js";
import { addTableOptions, readTable } from "../../tables/index.js";
import { addRadixOptions, describeCosts, digitCountOf, type RadixOptions, radixOf } from "./radix.js";
import { addWeightOptions, gatherAllWeights, type WeightOptions } from "./weight-sources.js";

interface GivenOptions extends RadixOptions, WeightOptions {
  readonly code?: string;
  readonly json?: boolean;
}

function addCodeOptions(command: Command): Command {
  return addRadixOptions(command)
    .argument(
      "[word...]",
      "the codewords, each after its symbol: a=0 b=10. One with no symbol is called by its place, from 1",
    )
    .option(
      "--code <file>",
      "read the code from a table of symbols and words, or from the JSON of code build",
    )
    .option("--json", "print the report as JSON");
}

export function defineEncode(command: Command): void {
  addTableOptions(addCodeOptions(command))
    .description("encode a text with a code that you give")
    .option(
      "--text <text>",
      "the symbols, with spaces between them if their names differ in length; standard input if absent",
    )
    .addHelpText("after", examples("bitloom code encode a=0 b=10 c=11 --text abacab"))
    .action(encode);
}

export function defineDecode(command: Command): void {
  addTableOptions(addCodeOptions(command))
    .description("decode digits with a code that you give, which need not be a prefix code")
    .option("--text <digits>", "the digits; standard input if absent")
    .addHelpText("after", examples("bitloom code decode a=1 b=10 c=100 --text 101100"))
    .action(decode);
}

export function defineCost(command: Command): void {
  addWeightOptions(addCodeOptions(command))
    .description("find the mean length and the redundancy of a code that you give, on a source")
    .addHelpText(
      "after",
      examples(
        "bitloom code cost a=0 b=10 c=11 --text abacab",
        "bitloom code cost --code code.json --weights letters.csv",
      ),
    )
    .action(cost);
}

function toCode(
  labels: readonly (string | undefined)[],
  words: readonly string[],
  options: GivenOptions,
): GivenCode<string> {
  const wordOf = new Map<string, string>();
  for (const [index, word] of words.entries()) {
    const symbol = labels[index] || String(index + 1);
    if (wordOf.has(symbol)) throw new BadInputError(`the symbol "${symbol}" has two words.`);
    wordOf.set(symbol, word);
  }
  return codeFromWords(wordOf, { radix: radixOf(options) });
}

async function readCode(given: readonly string[], options: GivenOptions): Promise<GivenCode<string>> {
  const { code: path } = options;
  if ((path === undefined) === (given.length === 0))
    throw new UsageError("give the code either as arguments, like a=0 b=10, or with --code.");
  if (path === undefined) {
    const pairs = given.map((text) => /^(?:(.+)=)?(.*)$/s.exec(text) ?? []);
    return asUsage(() =>
      toCode(
        pairs.map(([, symbol]) => symbol),
        pairs.map(([, , word]) => word),
        options,
      ),
    );
  }
  if (path === "-" && (options.text ?? options.weights ?? options.countBytes ?? "-") === "-")
    throw new UsageError("the code is on standard input, so give the rest with --text.");
  // With two tables, --column is that of the weights.
  const { labels = [], words } = await readTable(
    path,
    readCodewords,
    options.weights ? { encoding: options.encoding } : options,
  );
  try {
    return toCode(labels, words, options);
  } catch (cause) {
    throw new BadInputError(`${inputName(path)}: ${messageOf(cause)}`, { cause });
  }
}

async function readMessage({ text, encoding }: GivenOptions): Promise<string> {
  if (text !== undefined) return text;
  if (process.stdin.isTTY) throw new UsageError("give the text with --text, or on standard input.");
  return decodeText(await withInput("-", (input) => readAll(input.chunks())), { encoding }).text;
}

/** The letters in each symbol's name, if all have as many, so that a text needs no spaces between them. */
function commonLength({ symbols }: GivenCode<string>): number | undefined {
  const lengths = new Set(symbols.map((symbol) => [...symbol].length));
  return lengths.size === 1 ? [...lengths][0] : undefined;
}

function splitSymbols(whole: string, code: GivenCode<string>): string[] {
  const known = new Set(code.symbols);
  const tokens = whole.split(/\s+/).filter(Boolean);
  const length = commonLength(code);
  const hasBlanks = code.symbols.some((symbol) => /\s/.test(symbol));
  if (!hasBlanks && tokens.every((token) => known.has(token))) return tokens;
  if (length === 1 || (length !== undefined && !hasBlanks)) {
    const text = code.symbols.some((symbol) => symbol.includes("\n")) ? whole : whole.replace(/\n$/, "");
    return text.match(new RegExp(`.{1,${length}}`, "gsu")) ?? [];
  }
  // A block of named letters has spaces in its own name.
  const size = code.symbols[0].split(" ").length;
  return Array.from({ length: Math.ceil(tokens.length / size) }, (_, index) =>
    tokens.slice(index * size, (index + 1) * size).join(" "),
  );
}

async function encode(given: string[], options: GivenOptions): Promise<void> {
  const code = await readCode(given, options);
  const symbols = splitSymbols(await readMessage(options), code);
  const digits = code.encode(symbols);
  printReport(options.json, { symbols, digits, length: [...digits].length }, () => printable(digits));
}

async function decode(given: string[], options: GivenOptions): Promise<void> {
  const code = await readCode(given, options);
  const digits = (await readMessage(options)).replace(/\s/g, (blank) =>
    options.digits?.includes(blank) ? blank : "",
  );
  const symbols = code.decode(digits);
  const spaced = code.symbols.some((symbol) => /^\S+( \S+)+$/.test(symbol));
  const text = symbols.join(commonLength(code) && !spaced ? "" : " ");
  printReport(options.json, { symbols, text }, () => printable(text));
}

async function cost(given: string[], options: GivenOptions): Promise<void> {
  const code = await readCode(given, options);
  if ((options.text ?? options.weights ?? options.countBytes) === undefined)
    throw new UsageError("give the source with --text, --weights or --count-bytes.");
  const [{ names, weights }] = await gatherAllWeights([], options);
  const inOrder =
    options.weights !== undefined &&
    names.every((name, index) => name === String(index + 1)) &&
    !code.symbols.includes("1");
  const costs = code.cost(inOrder ? weights : new Map(names.map((name, index) => [name, weights[index]])));
  printReport(options.json, costs, () => formatFacts(describeCosts(costs, digitCountOf(options))));
}
