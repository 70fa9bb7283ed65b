import { checkWords, digitsOf, type Radix } from "./digits.js";
import { kraftSum } from "./kraft.js";

/** A string with two readings. */
export interface Ambiguity {
  readonly text: string;
  /** Two different lists of words, by their positions in the code, that both spell the text. */
  readonly parses: readonly [readonly number[], readonly number[]];
}

/** Whether no word starts another. A repeated word starts its twin. */
export function isPrefixFree(words: readonly string[]): boolean {
  checkWords(words);
  return !words.toSorted().some((word, index, sorted) => sorted[index + 1]?.startsWith(word));
}

/** Whether no word ends another. */
export function isSuffixFree(words: readonly string[]): boolean {
  checkWords(words);
  return isPrefixFree(words.map((word) => [...word].reverse().join("")));
}

/** Whether the code is prefix-free and no word can be added: its Kraft sum is 1. */
export function isComplete(words: readonly string[], radix: Radix = 2): boolean {
  checkWords(words, digitsOf(radix));
  const { numerator, denominator } = kraftSum(
    words.map((word) => [...word].length),
    radix,
  );
  return numerator === denominator && isPrefixFree(words);
}

/** Whether every string of words can be split in only one way. */
export function isUniquelyDecodable(words: readonly string[]): boolean {
  return findAmbiguity(words) === undefined;
}

/** Two readings in progress: one is ahead of the other by `suffix`, since `word` was added to one of them. */
interface Race {
  readonly suffix: string;
  readonly word: number;
  /** Whether the word took its reading from behind to the front. */
  readonly overtook: boolean;
  readonly before?: Race;
}

/**
 * The test of Sardinas and Patterson: a shortest string with two readings, or nothing if there is none.
 *
 * @example findAmbiguity(["0", "1", "10"]) // { text: "10", parses: [[1, 0], [2]] }
 */
export function findAmbiguity(words: readonly string[]): Ambiguity | undefined {
  checkWords(words);
  const empty = words.indexOf("");
  if (empty >= 0) return { text: "", parses: [[empty], [empty, empty]] };
  if (isPrefixFree(words)) return undefined;
  const related = relativesIn(words);
  // Races by the length of the text so far. A list may grow while it is being read.
  const byLength: Race[][] = [];
  const add = (length: number, race: Race): void => {
    byLength[length] ??= [];
    byLength[length].push(race);
  };
  for (const [word, suffix] of words.entries()) add(suffix.length, { suffix, word, overtook: true });
  const seen = new Set<string>();
  for (const [length, races = []] of byLength.entries()) {
    for (const race of races) {
      const { suffix, before } = race;
      if (suffix === "") return witness(race, words);
      if (before && seen.has(suffix)) continue;
      if (before) seen.add(suffix);
      for (const word of related(suffix)) {
        const gain = words[word].length - suffix.length;
        // The readings must differ in their first word. The longer of the two is the one that starts.
        if (!before && (word === race.word || gain > 0)) continue;
        const rest = gain > 0 ? words[word].slice(suffix.length) : suffix.slice(words[word].length);
        add(length + Math.max(0, gain), { suffix: rest, word, overtook: gain > 0, before: race });
      }
    }
  }
  return undefined;
}

/** Returns a function that lists the words that start a text or start with it. */
function relativesIn(words: readonly string[]): (text: string) => number[] {
  const order = [...words.keys()].sort(
    (left, right) => Number(words[left] > words[right]) - Number(words[left] < words[right]),
  );
  const lengths = [...new Set(words.map((word) => word.length))];
  function firstFrom(text: string): number {
    let low = 0;
    for (let high = order.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (words[order[middle]] < text) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  return (text) => {
    const found: number[] = [];
    for (const start of lengths
      .filter((length) => length < text.length)
      .map((length) => text.slice(0, length))) {
      const word = order[firstFrom(start)];
      if (words[word] === start) found.push(word);
    }
    for (let rank = firstFrom(text); words[order[rank]]?.startsWith(text); rank++) found.push(order[rank]);
    return found;
  };
}

function witness(finish: Race, words: readonly string[]): Ambiguity {
  const steps: Race[] = [];
  for (let race: Race | undefined = finish; race; race = race.before) steps.push(race);
  let behind: number[] = [];
  let ahead: number[] = [];
  for (const { word, overtook } of steps.reverse()) {
    behind.push(word);
    if (overtook) [behind, ahead] = [ahead, behind];
  }
  return { text: ahead.map((word) => words[word]).join(""), parses: [behind, ahead] };
}
