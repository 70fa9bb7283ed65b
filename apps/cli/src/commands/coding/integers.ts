import {
  bestIntegerCode,
  formatCodeword,
  type IntegerCode,
  integerCode,
  integerRedundancy,
  levenshteinBounds,
  parseCodewords,
} from "@bitloom/bitio";
import { formatCount } from "@bitloom/core";
import type { Command } from "commander";
import { examples } from "../../arguments.js";
import { asUsage, UsageError } from "../../failure.js";
import { readAll, withInput } from "../../io/input.js";
import { exactly, formatTable, printReport } from "../../report.js";

interface IntegersOptions {
  readonly decode?: boolean;
  readonly redundancy?: boolean;
  readonly json?: boolean;
}

const INTEGER = /^([-+]?)(\d+|0x[\da-f]+|0b[01]+)$/i;
const MAX_RANGE = 1_000_000;

const CODES = `
Codes from 0:  levenshtein[:radix=R]  levenshtein-w[:radix=R]  golomb:m=M  rice:k=K  exp-golomb[:k=K]
               truncated-binary:size=N  leb128
Codes from 1:  elias-gamma  elias-delta  elias-omega  fibonacci  unary  monotone  doubled
               levenshtein-positive  levenshtein-simplified  zeta[:k=K]
Signed:        zigzag[:code=CODE,...]
"best" in place of a code names the one that writes the values in the fewest bits.`;

export function define(command: Command): void {
  command
    .description("write integers in a code such as Levenshtein's or Golomb's, or read them back")
    .argument("<code>", "a code, with any parameter")
    .argument("[value...]", "integers of any size, or ranges such as 1..20; standard input if there are none")
    .option("-d, --decode", "the values are digits: print the integers that they spell")
    .option("--redundancy", "print how much longer each word is than its number, beside Levenshtein's bound")
    .option("--json", "print an array of {value, word}")
    .addHelpText("after", CODES)
    .addHelpText(
      "after",
      examples(
        "bitloom integers levenshtein 0..5 37",
        "bitloom integers golomb:m=5 --decode 1111001",
        "bitloom integers zigzag -- -3..3",
        "bitloom integers best 3 9 0 14 5 2 7 31",
      ),
    )
    .action(run);
}

async function run(
  name: string,
  words: string[],
  { decode, redundancy, json }: IntegersOptions,
): Promise<void> {
  if (name.trim().toLowerCase() === "best") {
    if (decode) throw new UsageError("--decode needs the code that wrote the digits, not best.");
    if (redundancy) throw new UsageError("--redundancy needs a code, not best.");
    const values = parseValues(await textOf(words));
    const { code, bits } = asUsage(() => bestIntegerCode(values));
    const each = (bits / values.length).toFixed(3);
    printReport(
      json,
      { code: code.name, bits },
      () => `${code.name}\n${formatCount(bits)} bits, ${each} a value`,
    );
    return;
  }
  const code = asUsage(() => integerCode(name));
  const text = await textOf(words);
  const values = decode ? parseCodewords(code, text) : parseValues(text);
  if (values.length === 0) throw new UsageError(`there are no ${decode ? "digits" : "integers"} to read.`);
  if (redundancy) return asUsage(() => printRedundancy(code, values, json));
  const rows = asUsage(() => values.map((value) => describe(code, value)));
  printReport(json, rows, () => rows.map(({ value, word }) => (decode ? value : word)).join("\n"));
}

function describe(code: IntegerCode, value: bigint): { value: number | string; word: string } {
  return { value: exactly(value), word: formatCodeword(code, value) };
}

function printRedundancy(code: IntegerCode, values: readonly bigint[], json: boolean | undefined): void {
  const rows = values.map((value) => {
    const { depth, redundancy: bound } = levenshteinBounds(value, code.radix);
    return {
      value: exactly(value),
      length: code.length(value),
      redundancy: integerRedundancy(code, value),
      depth,
      bound,
    };
  });
  printReport(json, rows, () =>
    formatTable(
      ["value", "length", "redundancy", "m(n)", "Theorem 4"],
      rows.map(({ value, length, redundancy, depth, bound }) => [
        value,
        length,
        redundancy,
        depth,
        bound.toFixed(3),
      ]),
    ),
  );
}

async function textOf(words: readonly string[]): Promise<string> {
  if (words.length > 0 && words.join() !== "-") return words.join(" ");
  return process.stdin.isTTY && words.length === 0
    ? ""
    : new TextDecoder().decode(await withInput("-", (input) => readAll(input.chunks())));
}

function parseInteger(text: string, whole: string): bigint {
  const [, sign, digits] = INTEGER.exec(text) ?? [];
  if (digits) return sign === "-" ? -BigInt(digits) : BigInt(digits);
  throw new UsageError(
    `"${whole.slice(0, 40)}" is not an integer. Write it in full, like 37, 0x25 or 1..20.`,
  );
}

/** A comma separates only before a space: 1,000 could be one number or two, so it is refused. */
function parseValues(text: string): bigint[] {
  return text
    .split(/,?(?:\s+|$)/)
    .filter(Boolean)
    .flatMap((word) => {
      const ends = word.split("..");
      if (ends.length !== 2) return [parseInteger(word, word)];
      const [first, last] = ends.map((end) => parseInteger(end, word));
      if (last < first || last - first >= MAX_RANGE) {
        throw new UsageError(
          `the range ${word} must rise, and hold at most ${formatCount(MAX_RANGE)} values.`,
        );
      }
      return Array.from({ length: Number(last - first) + 1 }, (_, step) => first + BigInt(step));
    });
}
