// What the exercises of parts 1 to 3 are made from.
import type { Random } from "@bitloom/core";
import { Fraction } from "@bitloom/entropy-coders";
import type { Problem } from "../course/lesson.js";
import { figure } from "./wording.js";

/** Lets an answer be rounded to two decimals, either way. */
const TOLERANCE = 0.0101;

/** An integer from `least` to `most`. */
export function between(random: Random, least: number, most: number): number {
  return least + random.below(most - least + 1);
}

export function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[random.below(items.length)];
}

/** A word in which each of the letters occurs. */
export function randomWord(random: Random, letters: string, length: number): string {
  const word = [...letters];
  while (word.length < length) word.splice(random.below(word.length + 1), 0, pick(random, [...letters]));
  const turn = random.below(length);
  return [...word.slice(turn), ...word.slice(0, turn)].join("");
}

/** The answer to a problem whose result is a real number, which may be typed as a decimal or a fraction. */
export function near(value: number): Pick<Problem, "answer" | "check"> {
  return {
    answer: figure(value),
    check: (answer) => Math.abs(Number(Fraction.parse(answer.replace(",", "."))) - value) <= TOLERANCE,
  };
}
