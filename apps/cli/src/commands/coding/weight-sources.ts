// The four places that `code build` and `entropy` take their weights from.
import { existsSync } from "node:fs";
import { BadInputError, messageOf } from "@bitloom/core";
import { Fraction } from "@bitloom/entropy-coders";
import { readWeights } from "@bitloom/measures/tables";
import type { Command } from "commander";
import { asUsage, describeError, UsageError } from "../../failure.js";
import { inputName, withInput } from "../../io/input.js";
import { addTableOptions, readTable, type TableOptions } from "../../tables/index.js";

export interface WeightOptions extends TableOptions {
  readonly text?: string;
  readonly weights?: string;
  readonly countBytes?: string;
  readonly dropZeros?: boolean;
}

/** Exact weights in the order given, and the names of their symbols. */
export interface NamedWeights {
  readonly names: readonly string[];
  readonly weights: readonly string[];
}

type Entry = readonly [name: string | undefined, weight: string];

const ZERO = /^[-+]?[0.]+\s*($|[/e%])/i;

function checkNames(names: readonly string[]): void {
  const seen = new Set<string>();
  const repeated = names.find((name) => seen.size === seen.add(name).size);
  if (repeated !== undefined) throw new BadInputError(`the symbol "${repeated}" has two weights.`);
}

function withoutZeros({ names, weights }: NamedWeights, dropZeros: boolean | undefined): NamedWeights {
  const isUsed = (_: string, index: number): boolean => !ZERO.test(weights[index].trim());
  if (!weights.some(isUsed))
    throw new BadInputError(names.length > 0 ? "the weights are all 0." : "there are no symbols.");
  const zero = names.find((name, index) => !isUsed(name, index));
  if (zero === undefined) return { names, weights };
  if (dropZeros) return { names: names.filter(isUsed), weights: weights.filter(isUsed) };
  throw new BadInputError(
    `the symbol "${zero}" has probability zero, so it can have no codeword. Leave it out, or use --drop-zeros.`,
  );
}

/** A symbol with no name is called by its place, from 1. */
function collect(entries: readonly Entry[]): NamedWeights {
  const names = entries.map(([name], index) => name || String(index + 1));
  const weights = entries.map(([, weight]) => weight);
  const negative = weights.find((weight) => Fraction.parse(weight).numerator < 0);
  if (negative) throw new BadInputError(`a weight cannot be negative, and ${negative} is.`);
  checkNames(names);
  return { names, weights };
}

function fromArguments(words: readonly string[]): Entry[] {
  return words.flatMap((word): Entry[] => {
    const named = /^(.+)=([^=]*)$/s.exec(word);
    if (named) return [[named[1], named[2]]];
    // A comma separates only before a space: 0,5 could be one weight or two.
    return word
      .split(/,?(?:\s+|$)/)
      .filter(Boolean)
      .map((weight) => [undefined, weight]);
  });
}

function fromText(text: string): Entry[] {
  const counts = new Map<string, number>();
  for (const letter of text) counts.set(letter, (counts.get(letter) ?? 0) + 1);
  return [...counts].map(([letter, count]) => [letter, String(count)]);
}

async function fromBytes(path: string): Promise<Entry[]> {
  const counts = new Float64Array(256);
  try {
    await withInput(path, async (input) => {
      for await (const chunk of input.chunks())
        for (let index = 0; index < chunk.length; index++) counts[chunk[index]]++;
    });
  } catch (cause) {
    throw new Error(`${inputName(path)}: ${describeError(cause)}`, { cause });
  }
  const nameOf = (byte: number): string =>
    byte >= 32 && byte < 127 ? String.fromCharCode(byte) : `0x${byte.toString(16).padStart(2, "0")}`;
  return [...counts.entries()]
    .filter(([, count]) => count > 0)
    .map(([byte, count]) => [nameOf(byte), String(count)]);
}

async function fromTable(path: string, options: TableOptions): Promise<NamedWeights> {
  try {
    const { labels, texts } = await readTable(path, readWeights, options);
    const names = texts.map((_, index) => labels?.[index] || String(index + 1));
    if (labels?.includes("")) checkNames(names);
    return { names, weights: texts };
  } catch (cause) {
    if (!(cause instanceof BadInputError)) throw cause;
    throw new BadInputError(
      `${cause.message} To weigh the bytes of a file by how often they occur, use --count-bytes.`,
      { cause },
    );
  }
}

/** The weights as they are given, zeros included, and the file that they are from. */
export async function gatherAllWeights(
  words: readonly string[],
  options: WeightOptions,
): Promise<[NamedWeights, path?: string]> {
  const { text, countBytes } = options;
  const sources = [words[0], text, options.weights, countBytes].filter((source) => source !== undefined);
  if (sources.length !== 1) {
    throw new UsageError(
      "give the weights in one way: as arguments, or with --text, --weights or --count-bytes.",
    );
  }
  const namesFile =
    words.length === 1 && (words[0] === "-" || (/[^\d./%+-]/.test(words[0]) && existsSync(words[0])));
  const path = countBytes ?? options.weights ?? (namesFile ? words[0] : undefined);
  if (path === undefined)
    return [asUsage(() => collect(text === undefined ? fromArguments(words) : fromText(text)))];
  return [countBytes === undefined ? await fromTable(path, options) : collect(await fromBytes(path)), path];
}

/** Weights for a code, in which every symbol gets a word. */
export async function gatherWeights(words: readonly string[], options: WeightOptions): Promise<NamedWeights> {
  const [all, path] = await gatherAllWeights(words, options);
  if (path === undefined) return asUsage(() => withoutZeros(all, options.dropZeros));
  try {
    return withoutZeros(all, options.dropZeros);
  } catch (cause) {
    throw new BadInputError(`${inputName(path)}: ${messageOf(cause)}`, { cause });
  }
}

/** Adds the other places that weights may come from than the arguments. */
export function addWeightOptions(command: Command): Command {
  return addTableOptions(
    command
      .option("--text <text>", "weigh the characters of this text by how often they occur")
      .option(
        "--weights <file>",
        "read a column or a row of weights, perhaps with names, from a text, CSV or JSON file",
      )
      .option("--count-bytes <file>", "weigh the bytes of any file by how often they occur"),
  );
}

/** Quotes a name that would not be seen. */
export function visible(name: string): string {
  return /^\s|\s$|\n/.test(name) ? JSON.stringify(name) : name;
}
