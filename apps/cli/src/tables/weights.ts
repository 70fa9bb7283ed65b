import { BadInputError } from "@bitloom/core";
import type { Entry } from "./numbers.js";
import type { Table } from "./table.js";

export interface Weight extends Entry {
  readonly label?: string;
}

/** Counts or probabilities, in the order of the file. They need not sum to 1. */
export interface Weights {
  readonly weights: readonly Weight[];
  readonly notes: readonly string[];
}

function listOf({ columns, rows }: Table): Weight[] {
  const [first, second] = rows;
  const width = first.entries.length;
  if (width === 1) return rows.map(({ label, entries }) => ({ ...entries[0], label }));
  if (rows.length === 1) return first.entries.map((entry, index) => ({ ...entry, label: columns?.[index] }));
  const names = first.entries.map(({ text }) => text);
  if (
    rows.length === 2 &&
    width > 2 &&
    !columns &&
    new Set(names.filter((name) => /^\d+$/.test(name))).size === width
  ) {
    return second.entries.map((entry, index) => ({ ...entry, label: names[index] }));
  }
  throw new BadInputError(
    `line ${first.line} has ${width} numbers${columns ? ` (${columns.join(", ")})` : ""}, in a table of ` +
      `${rows.length} rows. Weights are one column or one row, with or without labels.`,
  );
}

/** Takes one column or one row as weights. */
export function toWeights(table: Table): Weights {
  const weights = listOf(table);
  if (weights.every(({ value }) => value === 0)) throw new BadInputError("the weights are all 0.");
  const seen = new Set<string | undefined>();
  for (const [index, { label }] of weights.entries()) {
    if (label && seen.has(label)) {
      const { line } = table.rows[table.rows.length === weights.length ? index : 0];
      throw new BadInputError(`line ${line} gives "${label}" a second weight.`);
    }
    seen.add(label);
  }
  return { weights, notes: table.notes };
}
