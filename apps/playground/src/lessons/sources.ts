// Reads the probabilities that a student types.
import { BadInputError, LimitExceededError } from "@bitloom/core";
import { Fraction } from "@bitloom/entropy-coders";
import { normalize } from "@bitloom/measures";
import type { Field } from "../course/lesson.js";
import { readItems } from "./input.js";

export const LETTERS: string = "abcdefghijklmnop";
/** The drawings have no room for a rarer letter, whose words are long. */
const LEAST_PROBABILITY = 1e-4;

export interface TypedSource {
  /** As they were typed, which the codes read exactly. */
  readonly weights: readonly string[];
  readonly probabilities: readonly number[];
  readonly letters: readonly string[];
}

export function weightsField(initial: string, label: string = "Probabilities or counts of a, b, c…"): Field {
  return { kind: "text", label, initial };
}

export function readSource(text: string, most: number = LETTERS.length): TypedSource {
  const weights = readItems(text, "probabilities or counts", most, 2);
  const probabilities = normalize(weights.map((weight) => Number(Fraction.parse(weight))));
  const rare = probabilities.findIndex((probability) => probability < LEAST_PROBABILITY);
  if (rare >= 0) {
    throw new BadInputError(
      `${LETTERS[rare]} is too rare to draw: give it a probability of at least ${LEAST_PROBABILITY}, or leave it out.`,
    );
  }
  return { weights, probabilities, letters: [...LETTERS.slice(0, weights.length)] };
}

/** Rows are apart by semicolons or new lines. */
export function readRows(text: string, most: number): number[][] {
  const lines = text.split(/[;\n]/).filter((line) => line.trim() !== "");
  if (lines.length < 2) throw new BadInputError("enter two or more rows, with a semicolon between them.");
  if (lines.length > most)
    throw new LimitExceededError(`this lesson draws up to ${most} rows, not ${lines.length}.`);
  const rows = lines.map((line) =>
    readItems(line, "numbers in a row", most, 2).map((item) => Number(Fraction.parse(item))),
  );
  const odd = rows.findIndex((row) => row.length !== rows[0].length);
  if (odd >= 0)
    throw new BadInputError(
      `row ${odd + 1} has ${rows[odd].length} numbers, and row 1 has ${rows[0].length}.`,
    );
  return rows;
}
