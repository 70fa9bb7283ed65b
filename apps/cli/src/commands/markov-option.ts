import { BadInputError, messageOf } from "@bitloom/core";
import { type Matrix, markovSource, normalize, type Source } from "@bitloom/measures";
import { readStochasticMatrix } from "@bitloom/measures/tables";
import type { Command } from "commander";
import { inputName } from "../io/input.js";
import { readTable, type TableOptions } from "../tables/index.js";
import { numbersArgument } from "./named.js";

export interface MarkovOptions extends TableOptions {
  readonly markov?: string;
  readonly start?: readonly number[];
}

/** A Markov chain as its file gives it, with names for its letters and its contexts. */
export interface Chain {
  readonly rows: Matrix;
  readonly letters: readonly string[];
  readonly contexts: readonly string[];
  /** Throws if the long run depends on a start that was not given. */
  source(): Source;
}

/** How a row's label is compared with a context: as it is, or else whatever its case and its separators. */
const SPELLINGS: readonly ((label: string) => string)[] = [
  (label) => label,
  (label) => label.toLowerCase().replace(/[\s,;_/()-]/g, ""),
];

export function addMarkovOptions(command: Command): Command {
  return command
    .option(
      "--markov <file>",
      "a Markov source, by its transition matrix: a row for each context, a column for each letter",
    )
    .option(
      "--start <weights>",
      "for a chain with several closed classes: the weights of the first context, like 1,0,0",
      numbersArgument,
    );
}

/** The name of a block of letters, given its place in dictionary order. */
export function blockNamer(letters: readonly string[], length: number): (block: number) => string {
  const separator = letters.every((letter) => [...letter].length === 1) ? "" : " ";
  return (block) => {
    const parts = new Array<string>(length);
    for (let at = length - 1, rest = block; at >= 0; at--, rest = Math.floor(rest / letters.length))
      parts[at] = letters[rest % letters.length];
    return parts.join(separator);
  };
}

export async function readChain(path: string, options: MarkovOptions): Promise<Chain> {
  const table = await readTable(path, readStochasticMatrix, options);
  const { rowLabels, columnLabels } = table;
  const [height, width] = [table.rows.length, table.rows[0].length];
  const letters =
    columnLabels ??
    (height === width ? rowLabels : undefined) ??
    Array.from({ length: width }, (_, index) => String(index + 1));
  const nameOf = blockNamer(
    letters,
    height === 1 || width === 1 ? 0 : Math.round(Math.log(height) / Math.log(width)),
  );
  const names = table.rows.map((_, context) => nameOf(context));
  // Rows that are named for their contexts may stand in any order.
  const orders = SPELLINGS.map((spell) => {
    const places = new Map(rowLabels?.map((label, row) => [spell(label), row]));
    return names.map((name) => places.get(spell(name)) ?? -1);
  });
  const isWhole = (rows: readonly number[]): boolean => !rows.includes(-1) && new Set(rows).size === height;
  const order = orders.find(isWhole) ?? orders[0];
  const sorted = isWhole(order);
  const stray = order.findIndex((row, context) => row >= 0 && row !== context);
  if (!sorted && columnLabels && stray >= 0 && order.includes(-1)) {
    throw new BadInputError(
      `${inputName(path)}: the row "${names[stray]}" is not in the order of the columns, ` +
        `and no row is called "${names[order.indexOf(-1)]}". Name each row for its context.`,
    );
  }
  const rows = sorted ? order.map((row) => table.rows[row]) : table.rows;
  const { start } = options;
  function source(): Source {
    try {
      return markovSource(rows, {
        start: start && normalize(sorted && start.length === height ? order.map((row) => start[row]) : start),
      });
    } catch (cause) {
      throw new BadInputError(`${inputName(path)}: ${messageOf(cause)}`, { cause });
    }
  }
  return { rows, letters, contexts: sorted ? names : (rowLabels ?? names), source };
}
