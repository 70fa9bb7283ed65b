import { assertBytes } from "@bitloom/core";
import { sum } from "../distribution.js";
import { logFactorial } from "../log-factorial.js";
import { countBytes } from "./counts.js";

/** The logarithm of the number of words with these counts of letters. */
export function logArrangements(counts: ArrayLike<number>): number {
  return Math.max(0, logFactorial(sum(counts)) - sum(Array.from(counts, logFactorial)));
}

/** log(n! / prod c!): the bits that pick a word out from those with the same counts of letters. */
export function combinatorialComplexity(word: Uint8Array): number {
  assertBytes(word);
  return logArrangements(countBytes(word));
}
