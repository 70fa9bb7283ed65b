import { codeFromLengths, completeCode, completeLengths, kraftSum } from "@bitloom/entropy-coders";
import type { Command } from "commander";
import { examples } from "../../arguments.js";
import { asUsage, printable, UsageError } from "../../failure.js";
import { printReport } from "../../report.js";
import { addRadixOptions, digitCountOf, type RadixOptions, radixOf } from "./radix.js";

interface LengthOptions extends RadixOptions {
  readonly complete?: boolean;
  readonly json?: boolean;
}

export function defineFromLengths(command: Command): void {
  addRadixOptions(command)
    .description("print the canonical prefix code with these lengths, a word a line")
    .argument("<length...>", "the digits in each word; 0 for a symbol that has none")
    .option(
      "--complete",
      "make Kraft's sum 1: by shortening the longest words if the code is binary, and else by adding words",
    )
    .option("--json", "print the words, their lengths and Kraft's sum as JSON")
    .addHelpText(
      "after",
      examples("bitloom code from-lengths 2 1 3 3", "bitloom code from-lengths 1 3 5 --complete"),
    )
    .action(run);
}

function build(lengths: readonly number[], options: LengthOptions): string[] {
  const radix = radixOf(options);
  const words = codeFromLengths(lengths, radix);
  const used = words.filter(Boolean);
  if (used.length === 0) throw new UsageError("the lengths are all 0.");
  if (!options.complete) return words;
  if (digitCountOf(options) === 2 && used.length > 1) return codeFromLengths(completeLengths(lengths), radix);
  return [...words, ...completeCode(used, radix).slice(used.length)];
}

function run(given: string[], options: LengthOptions): void {
  const texts = given.flatMap((text) => text.split(/[\s,]+/).filter(Boolean));
  const odd = texts.find((text) => !/^\d+$/.test(text));
  if (odd !== undefined) throw new UsageError(`"${odd}" is not a length. Write whole numbers, like 2 1 3 3.`);
  const words = asUsage(() => build(texts.map(Number), options));
  const lengths = words.map((word) => [...word].length);
  const report = { words, lengths, kraftSum: Number(kraftSum(lengths.filter(Boolean), radixOf(options))) };
  printReport(options.json, report, () => words.map(printable));
}
