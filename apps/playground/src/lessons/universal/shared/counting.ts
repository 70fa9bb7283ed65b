// Asks a counting model what it expects, by letting a fresh one code the text so far and then each letter.
import { CostMeter } from "@bitloom/entropy-coders";
import { CountingModel, type CountingRule } from "@bitloom/universal";
import type { Text } from "../../texts.js";

export const MAX_LETTERS: number = 64;

/** The probability of each of some letters at a position of the text. */
export function chancesAt(
  rule: CountingRule,
  { symbols, letters }: Text,
  position: number,
  candidates: readonly number[],
): number[] {
  return candidates.map((candidate) => {
    const model = new CountingModel(rule, { alphabetSize: letters.length });
    const [before, next] = [new CostMeter(), new CostMeter()];
    for (const symbol of symbols.subarray(0, position)) model.encode(symbol, before);
    model.encode(candidate, next);
    return 2 ** -next.bits;
  });
}

/** The probability that some chances leave for all other letters. */
export function restOf(chances: readonly number[]): number {
  return Math.max(
    0,
    chances.reduce((rest, chance) => rest - chance, 1),
  );
}
