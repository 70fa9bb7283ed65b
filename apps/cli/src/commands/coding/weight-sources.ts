// The four places that `code build` takes its weights from.
import { existsSync } from "node:fs";
import { BadInputError, messageOf } from "@bitloom/core";
import { Fraction } from "@bitloom/entropy-coders";
import { asUsage, describeError, UsageError } from "../../failure.js";
import { inputName, withInput } from "../../io/input.js";
import { readWeights } from "../../tables/index.js";

export interface WeightOptions {
  readonly text?: string;
  readonly weights?: string;
  readonly countBytes?: string;
  readonly dropZeros?: boolean;
}

/** Weights by the name of their symbol, in the order given. */
export type NamedWeights = Map<string, Fraction>;

type Entry = readonly [name: string | undefined, weight: string];

/** A symbol with no name is called by its place, from 1. */
function collect(entries: readonly Entry[], dropZeros: boolean | undefined): NamedWeights {
  const weights: NamedWeights = new Map();
  for (const [index, [given, text]] of entries.entries()) {
    const name = given || String(index + 1);
    const weight = Fraction.parse(text);
    if (weight.numerator < 0) throw new BadInputError(`a weight cannot be negative, and ${text} is.`);
    if (weights.has(name)) throw new BadInputError(`the symbol "${name}" has two weights.`);
    weights.set(name, weight);
  }
  const zeros = [...weights].filter(([, weight]) => weight.numerator === 0n).map(([name]) => name);
  if (zeros.length === weights.size)
    throw new BadInputError(zeros.length > 0 ? "the weights are all 0." : "there are no symbols.");
  if (zeros.length > 0 && !dropZeros) {
    throw new BadInputError(
      `the symbol "${zeros[0]}" has probability zero, so it can have no codeword. Leave it out, or use --drop-zeros.`,
    );
  }
  for (const name of zeros) weights.delete(name);
  return weights;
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

async function fromTable(path: string): Promise<Entry[]> {
  try {
    return (await readWeights(path)).weights.map(({ label, text }) => [label, text]);
  } catch (cause) {
    if (!(cause instanceof BadInputError)) throw cause;
    throw new BadInputError(
      `${cause.message} To weigh the bytes of a file by how often they occur, use --count-bytes.`,
      { cause },
    );
  }
}

export async function gatherWeights(words: readonly string[], options: WeightOptions): Promise<NamedWeights> {
  const { text, countBytes, dropZeros } = options;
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
    return asUsage(() => collect(text === undefined ? fromArguments(words) : fromText(text), dropZeros));
  const entries = await (countBytes === undefined ? fromTable(path) : fromBytes(path));
  try {
    return collect(entries, dropZeros);
  } catch (cause) {
    throw new BadInputError(`${inputName(path)}: ${messageOf(cause)}`, { cause });
  }
}
