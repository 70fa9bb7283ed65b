import { LimitExceededError } from "@bitloom/core";
import { hammingDistortion } from "@bitloom/lossy";

const MAX_SPACE = 256;

/** Every word of a length, in dictionary order. */
export function allWords(n: number, radix: number): string[] {
  if (radix ** n <= MAX_SPACE)
    return Array.from({ length: radix ** n }, (_, value) => value.toString(radix).padStart(n, "0"));
  throw new LimitExceededError(
    `this lesson draws up to ${MAX_SPACE} words, and there are ${radix}^${n} of this length. Make them shorter.`,
  );
}

export function distanceBetween(word: string, other: string): number {
  return Math.round(word.length * hammingDistortion(Array.from(word, Number), Array.from(other, Number)));
}

/** The least radix, of at least 2, that has all the digits of some words. */
export function radixOf(words: readonly string[]): number {
  return Math.max(2, ...Array.from(words.join("").match(/\d/g) ?? [], (digit) => Number(digit) + 1));
}
