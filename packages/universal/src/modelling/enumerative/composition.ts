// The two ways to send how often each letter occurs. The decoder knows the length and the alphabet.
import { CorruptDataError, type TraceSink } from "@bitloom/core";
import { logOf, type MixedRadix } from "./big-number.js";
import { compositionOf, countWords, rankWord, unrankWord } from "./ranking.js";

export interface CompositionCode {
  put(number: MixedRadix, counts: readonly number[], length: number, trace?: TraceSink): void;
  take(number: MixedRadix, length: number, alphabetSize: number): number[];
}

/** Its rank among all C(n + M - 1, M - 1), in the dictionary order of the counts. */
const byRank: CompositionCode = {
  put(number, counts, length, trace) {
    // Adds up, letter by letter, the compositions that agree so far and give this letter a smaller count.
    let rank = 0n;
    let left = length;
    for (const [letter, count] of counts.entries()) {
      const later = counts.length - 1 - letter;
      if (count > 0) rank += countWords([left, later]) - countWords([left - count, later]);
      left -= count;
    }
    const radix = countWords([length, counts.length - 1]);
    number.put(rank, radix);
    const text = `the composition, one of C(${length + counts.length - 1}, ${counts.length - 1})`;
    trace?.({ kind: "note", text, bits: logOf(radix) });
  },
  take(number, length, alphabetSize) {
    let all = countWords([length, alphabetSize - 1]);
    let rank = number.take(all);
    let left = length;
    return Array.from({ length: alphabetSize }, (_, letter) => {
      const later = alphabetSize - 1 - letter;
      if (later === 0) return left;
      for (let count = 0; ; count++, left--) {
        const withThisCount = (all * BigInt(later)) / BigInt(left + later);
        if (rank < withThisCount) {
          all = withThisCount;
          return count;
        }
        rank -= withThisCount;
        all -= withThisCount;
      }
    });
  },
};

/** The counts in falling order, each at most the one before; then which letters have which count. */
const sorted: CompositionCode = {
  put(number, counts, length, trace) {
    const falling = counts.filter(Boolean).sort((a, b) => b - a);
    for (const [index, count] of falling.entries())
      number.put(BigInt(count - 1), BigInt(falling[index - 1] ?? length));
    trace?.({ kind: "note", text: `the sorted counts: ${falling.join(" ")}`, bits: logOf(number.range) });
    const values = [...new Set(falling), 0];
    const classes = counts.map((count) => values.indexOf(count));
    const radix = countWords(compositionOf(classes, values.length));
    number.put(rankWord(classes), radix);
    trace?.({ kind: "note", text: "which letters have which count", bits: logOf(radix) });
  },
  take(number, length, alphabetSize) {
    const falling: number[] = [];
    for (let left = length; left > 0; ) {
      const count = 1 + Number(number.take(BigInt(falling.at(-1) ?? length)));
      left -= count;
      if (left < 0 || falling.push(count) > alphabetSize) {
        throw new CorruptDataError("the counts of the letters do not add up to the length.");
      }
    }
    const values = [...new Set(falling), 0];
    const sizes = values.map((value) =>
      value === 0 ? alphabetSize - falling.length : falling.filter((count) => count === value).length,
    );
    return unrankWord(number.take(countWords(sizes)), sizes).map((index) => values[index]);
  },
};

export const COMPOSITION_CODES: Readonly<Record<"rank" | "sorted", CompositionCode>> = {
  rank: byRank,
  sorted,
};
