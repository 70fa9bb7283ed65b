// The places that `code info` takes a block code from.
import { existsSync } from "node:fs";
import {
  type BlockCode,
  Codebook,
  golayCode,
  greedyCode,
  hammingCode,
  LinearCode,
  randomCode,
  type Word,
} from "@bitloom/channel";
import { BadInputError, messageOf } from "@bitloom/core";
import { normalize } from "@bitloom/measures";
import { readCodewords, readMatrix, type TableSettings } from "@bitloom/measures/tables";
import { type Command, InvalidArgumentError, Option } from "commander";
import { integerArgument } from "../../arguments.js";
import { asUsage, UsageError } from "../../failure.js";
import { inputName } from "../../io/input.js";
import { addTableOptions, readTable, type TableOptions } from "../../tables/index.js";
import { numbersArgument } from "../named.js";

export interface BlockCodeOptions extends TableOptions {
  readonly radix: number;
  readonly generator?: string;
  readonly check?: string;
  readonly greedy?: readonly number[];
  readonly random?: readonly number[];
  readonly hamming?: number;
  readonly golay?: boolean;
  readonly seed?: number;
  readonly input?: readonly number[];
}

function pairArgument(text: string): number[] {
  if (/^\d+,\d+$/.test(text)) return text.split(",").map(Number);
  throw new InvalidArgumentError("Write two whole numbers, like 7,3.");
}

export function addBlockCodeOptions(command: Command): Command {
  return addTableOptions(
    command
      .argument("[word...]", "the codewords, or a file that lists them")
      .option("--generator <rows>", "a linear code by its generator matrix: rows like 10110/01011, or a file")
      .option("--check <rows>", "a linear code by its check matrix, given in the same way")
      .option("--greedy <n,distance>", "the greedy code of this length and distance", pairArgument)
      .option("--random <n,k>", "a random code of this length, with radix^k words", pairArgument)
      .addOption(
        new Option("--hamming <k>", "Hamming's code for k data bits")
          .argParser(integerArgument(1, 502))
          .conflicts("radix"),
      )
      .addOption(new Option("--golay", "Golay's code of 23 bits").conflicts("radix"))
      .option("--radix <q>", "the number of digits, 0-9 and then a-z", integerArgument(2, 36), 2)
      .option("--seed <n>", "for --random: chooses the words (default: 1)", integerArgument(0))
      .option(
        "--input <weights>",
        "for --random: how often to draw each digit, like 0.6,0.4",
        numbersArgument,
      ),
  );
}

/** A matrix of digits, or a column of words. */
function readRows(
  file: Uint8Array,
  settings: TableSettings,
): { rows: readonly Word[]; notes: readonly string[] } {
  let fault: unknown;
  try {
    const matrix = readMatrix(file, settings);
    if (matrix.rows[0].length > 1) return matrix;
  } catch (error) {
    fault = error;
  }
  const { words, notes } = readCodewords(file, settings);
  if (fault && words.some((word) => word.length < 2)) throw fault;
  return { rows: words, notes };
}

/** Makes a code of rows that are written out, or are in a file. */
async function withRows<Code>(
  texts: readonly string[],
  options: TableOptions,
  make: (rows: readonly Word[]) => Code,
): Promise<Code> {
  const [path] = texts;
  const isFile =
    texts.length === 1 && !/^[\d/, ]+$/.test(path) && (existsSync(path) || /[^\da-z/, ]/i.test(path));
  if (!isFile) return asUsage(() => make(texts.flatMap((text) => text.split(/[\s,/]+/).filter(Boolean))));
  const { rows } = await readTable(path, readRows, options);
  try {
    return make(rows);
  } catch (cause) {
    throw new BadInputError(`${inputName(path)}: ${messageOf(cause)}`, { cause });
  }
}

function asLinear({ k, encode }: Pick<BlockCode, "k" | "encode">): LinearCode {
  return new LinearCode({
    generator: Array.from({ length: k }, (_, row) => encode(new Uint8Array(k).fill(1, row, row + 1))),
  });
}

export async function readBlockCode(
  words: readonly string[],
  options: BlockCodeOptions,
): Promise<Codebook | LinearCode> {
  const { radix, generator, check, greedy, random, hamming, golay, seed = 1, input } = options;
  if (
    [words[0], generator, check, greedy, random, hamming, golay].filter((way) => way !== undefined).length !==
    1
  )
    throw new UsageError(
      "give the code in one way: as words, or with --generator, --check, --greedy, --random, --hamming or --golay.",
    );
  if (!random && (input ?? options.seed) !== undefined)
    throw new UsageError("--seed and --input go with --random.");
  if (generator !== undefined)
    return withRows([generator], options, (rows) => new LinearCode({ generator: rows, radix }));
  if (check !== undefined)
    return withRows([check], options, (rows) => new LinearCode({ check: rows, radix }));
  if (greedy) return asUsage(() => greedyCode({ n: greedy[0], distance: greedy[1], radix }));
  if (random)
    return asUsage(() =>
      randomCode({ n: random[0], k: random[1], seed, radix, input: input && normalize(input) }),
    );
  if (hamming || golay) return asLinear(hamming ? hammingCode({ k: hamming }) : golayCode());
  return withRows(words, options, (rows) => new Codebook(rows, { radix }));
}
