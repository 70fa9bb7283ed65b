import { formatCodeword, integerCode } from "@bitloom/bitio";
import { BadInputError, LimitExceededError, messageOf } from "@bitloom/core";
import {
  fanoCode,
  findAmbiguity,
  gilbertMooreCode,
  huffmanCode,
  isComplete,
  isPrefixFree,
  kraftSum,
  shannonCode,
} from "@bitloom/entropy-coders";
import { readCodewords, readWeights } from "@bitloom/measures/tables";
import { readTable, type TableFile } from "./tables.js";

const CONSTRUCTIONS = {
  huffman: huffmanCode,
  shannon: shannonCode,
  fano: fanoCode,
  "gilbert-moore": gilbertMooreCode,
};
const MAX_ITEMS = 64;
const MAX_FILE_ITEMS = 1024;
const MAX_WORD_LENGTH = 40;

/** How a code is got: built from weights, or given as its words. */
export type Method = keyof typeof CONSTRUCTIONS | "words";

export interface CodeStudy {
  readonly words: readonly string[];
  /** From a file: the name of each symbol, and what its reader assumed. */
  readonly labels?: readonly string[];
  readonly notes?: readonly string[];
  readonly kraftSum: string;
  readonly prefixFree: boolean;
  readonly complete: boolean;
  /** A string that the code spells in two ways, as the words of each. */
  readonly ambiguity?: readonly (readonly string[])[];
  readonly source?: {
    readonly probabilities: readonly number[];
    readonly averageLength: number;
    readonly entropy: number;
    readonly redundancy: number;
  };
}

/** Items are apart by spaces or semicolons, or by a comma with a space after it: a bare comma may be a decimal one. */
function itemsOf(text: string): string[] {
  const items = text.split(/,\s|[\s;]/).filter(Boolean);
  if (items.length === 0) throw new BadInputError("enter at least one, with spaces between them.");
  if (items.length > MAX_ITEMS || items.some((item) => item.length > MAX_WORD_LENGTH)) {
    throw new LimitExceededError(
      `this page takes up to ${MAX_ITEMS} items of up to ${MAX_WORD_LENGTH} characters.`,
    );
  }
  return items;
}

async function itemsIn(
  table: TableFile,
  method: Method,
): Promise<Pick<CodeStudy, "labels" | "notes"> & { items: readonly string[] }> {
  const read =
    method === "words" ? await readTable(table, readCodewords) : await readTable(table, readWeights);
  const items = "words" in read ? read.words : read.texts;
  if (items.length <= MAX_FILE_ITEMS) return { items, labels: read.labels, notes: read.notes };
  throw new LimitExceededError(
    `this page takes up to ${MAX_FILE_ITEMS} symbols from a file. The command takes more.`,
  );
}

/** @param task its `table`, if it has one, takes the place of its `text` */
export async function studyCode(task: {
  method: Method;
  text: string;
  table?: TableFile;
  radix: number;
}): Promise<CodeStudy> {
  const { method, text, table, radix } = task;
  const { items, labels, notes } = table ? await itemsIn(table, method) : { items: itemsOf(text) };
  const code = method === "words" ? undefined : CONSTRUCTIONS[method](items, { radix });
  const words = code?.words ?? items;
  const complete = isComplete(words, radix);
  const ambiguity = findAmbiguity(words)?.parses.map((parse) => parse.map((index) => words[index]));
  const source = code && {
    probabilities: code.probabilities,
    averageLength: code.averageLength,
    entropy: code.entropy,
    redundancy: code.redundancy,
  };
  const sum = String(
    kraftSum(
      words.map((word) => word.length),
      radix,
    ),
  );
  return {
    words,
    labels,
    notes,
    kraftSum: sum,
    prefixFree: isPrefixFree(words),
    complete,
    ambiguity,
    source,
  };
}

/** The codeword of each number in each code. A number that a code does not cover gets a dash. */
export function tabulateIntegers({ codes, numbers }: { codes: string; numbers: string }): {
  head: string[];
  rows: string[][];
} {
  const columns = codes
    .split(/\s+/)
    .filter(Boolean)
    .slice(0, MAX_ITEMS)
    .map((name) => integerCode(name));
  const rows = itemsOf(numbers).map((text) => {
    if (!/^-?\d+$/.test(text)) throw new BadInputError(`"${text}" is not a whole number.`);
    const value = BigInt(text);
    const cells = columns.map((code) => {
      if (value < code.min || value > code.max) return "–";
      try {
        return code.length(value) > 2 * MAX_WORD_LENGTH
          ? `(${code.length(value)} digits)`
          : formatCodeword(code, value);
      } catch (error) {
        return messageOf(error);
      }
    });
    return [text, ...cells];
  });
  return { head: ["n", ...columns.map(({ name }) => name)], rows };
}
