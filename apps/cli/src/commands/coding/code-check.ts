import {
  type Ambiguity,
  completeCode,
  findAmbiguity,
  isComplete,
  isPrefixFree,
  isSuffixFree,
  kraftSum,
} from "@bitloom/entropy-coders";
import type { Command } from "commander";
import { examples } from "../../arguments.js";
import { asUsage, printable, UsageError } from "../../failure.js";
import { printReport } from "../../report.js";
import { addRadixOptions, digitCountOf, type RadixOptions, radixOf } from "./radix.js";

interface CheckOptions extends RadixOptions {
  readonly json?: boolean;
}

/** A code is completed only if that surely takes no more digits than this. */
const MAX_COMPLETION_DIGITS = 10_000_000;

export function defineCheck(command: Command): void {
  addRadixOptions(command)
    .description("say whether codewords are prefix-free, uniquely decodable and complete")
    .argument("<word...>", "the codewords")
    .option("--json", "print the answers as JSON")
    .addHelpText(
      "after",
      examples(
        "bitloom code check 0 1 10 01",
        "bitloom code check --radix 3 0 1 20 21 22",
        "bitloom code check --digits .- -- . -. --",
      ),
    )
    .action(run);
}

/** Words may also come in one argument, between spaces or commas that are not digits of the code. */
function splitWords(given: readonly string[], digits: string = ""): string[] {
  const separator = /[\s,]/.test(digits) ? undefined : /[\s,]+/;
  return given.flatMap((text) => (separator && text !== "" ? text.split(separator).filter(Boolean) : [text]));
}

function describeAmbiguity({ text, parses }: Ambiguity, words: readonly string[]): string {
  if (text === "") return "no: one word is empty";
  const [first, second] = parses.map((parse) => parse.map((index) => words[index]).join(" "));
  return first === second
    ? `no: ${text} is in the code twice`
    : `no: ${text} reads as ${first} or as ${second}`;
}

/** Each digit of each word may leave a gap for every other digit, whose word is nearly as long. */
function isCompletionShort(words: readonly string[], radix: number): boolean {
  return (
    (radix - 1) * words.reduce((sum, { length }) => sum + (length * length) / 2, 0) <= MAX_COMPLETION_DIGITS
  );
}

function run(given: string[], options: CheckOptions): void {
  const words = splitWords(given, options.digits);
  if (words.length === 0) throw new UsageError("there are no words to check.");
  const radix = radixOf(options);
  const complete = asUsage(() => isComplete(words, radix));
  const sum = kraftSum(
    words.map((word) => [...word].length),
    radix,
  );
  const ambiguity = findAmbiguity(words);
  const prefixFree = isPrefixFree(words);
  const report = {
    prefixFree,
    suffixFree: isSuffixFree(words),
    uniquelyDecodable: !ambiguity,
    complete,
    kraftSum: Number(sum),
    kraftFraction: String(sum),
    ambiguity,
    completion:
      prefixFree && !complete && isCompletionShort(words, digitCountOf(options))
        ? completeCode(words, radix).slice(words.length)
        : undefined,
  };
  const answer = (holds: boolean): string => (holds ? "yes" : "no");
  printReport(options.json, report, () =>
    [
      `prefix-free         ${answer(report.prefixFree)}`,
      `suffix-free         ${answer(report.suffixFree)}`,
      `uniquely decodable  ${ambiguity ? printable(describeAmbiguity(ambiguity, words)) : "yes"}`,
      `complete            ${answer(complete)}`,
      `Kraft sum           ${sum}${sum.denominator > 1 ? ` = ${Number(report.kraftSum.toPrecision(6))}` : ""}`,
      ...(report.completion ? [`completed by        ${printable(report.completion.join(" "))}`] : []),
    ].join("\n"),
  );
}
