import { BadInputError, LimitExceededError, MAX_INTERVAL_TOTAL } from "@bitloom/core";
import { blockWeights } from "@bitloom/entropy-coders";
import { readMessage } from "@bitloom/registry";
import type { TypedSource } from "../../sources.js";
import type { Text } from "../../texts.js";

const MAX_LETTERS = 16;

/** A message in the letters of a source. */
export function readMessageOf(text: string, { letters, weights }: TypedSource): Text {
  // A model would round finer probabilities, and then differ from the exact intervals that are drawn.
  if (blockWeights(weights, 1).reduce((sum, weight) => sum + weight) > MAX_INTERVAL_TOTAL)
    throw new BadInputError("these probabilities are too fine for the coder. Give them with fewer digits.");
  const { symbols } = readMessage(text.trim(), letters.join(""));
  if (symbols.length === 0) throw new BadInputError(`enter a message in the letters ${letters.join(", ")}.`);
  if (symbols.length > MAX_LETTERS)
    throw new LimitExceededError(`this lesson draws up to ${MAX_LETTERS} letters, not ${symbols.length}.`);
  return { symbols, letters, spell: (some) => Array.from(some, (symbol) => letters[symbol]).join("") };
}

/** The options of a coder's stage that give it the source's probabilities. */
export function staticModel({ weights }: TypedSource): string {
  return `model=static,model.weights=${weights.map((weight) => weight.replace("+", "")).join("_")}`;
}
