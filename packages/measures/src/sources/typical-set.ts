import { formatCount, LimitExceededError } from "@bitloom/core";
import { logFactorial } from "../log-factorial.js";
import { checkInteger, checkNonNegative } from "../parameters.js";
import { nextContext } from "./classes.js";
import { checkSource, type Source, shortWords } from "./source.js";

/** The words of one length that are about as likely as a source's entropy rate says. */
export interface TypicalSet {
  /** How many words it holds. */
  readonly size: bigint;
  /** The logarithm of that: the bits of an index into the set. -Infinity if it is empty. */
  readonly bits: number;
  /** The chance that the source gives one of them. */
  readonly probability: number;
}

/** Words that are equally likely. */
interface Words {
  size: bigint;
  probability: number;
}

type Visit = (information: number, words: () => Words) => void;

const MAX_STEPS = 10_000_000;
/** Information is summed in integers of this many to the bit, so that equal sums are equal in any order. */
const UNITS = 2 ** 32;
/** A word on the very edge is typical, whatever rounding does. */
const EDGE = 1e-9;

function tooMany(length: number): LimitExceededError {
  return new LimitExceededError(
    `counting the typical words of length ${formatCount(length)} takes over ${formatCount(MAX_STEPS)} steps. ` +
      "Use a shorter length, or estimate with sampleSource and wordInformation.",
  );
}

/** For independent letters, goes through the compositions, taking equally likely letters together. */
function visitCompositions(probabilities: readonly number[], length: number, visit: Visit): void {
  const counts = new Map<number, number>();
  for (const probability of probabilities)
    if (probability > 0) counts.set(probability, (counts.get(probability) ?? 0) + 1);
  const groups = [...counts];
  const compositions =
    2 ** (logFactorial(length + groups.length - 1) - logFactorial(length) - logFactorial(groups.length - 1));
  const sizeBits = length * Math.log2(probabilities.length);
  if (compositions * (1 + sizeBits / 2048) > MAX_STEPS || sizeBits > MAX_STEPS) throw tooMany(length);
  const [lastProbability, lastLetters] = groups[groups.length - 1];

  /**
   * Shares `left` places among the groups from `first` on. `ways` counts the choices made for the earlier groups,
   * and `logWays` is its logarithm. Each call gives a group at least one place, which keeps the stack shallow.
   */
  function split(first: number, left: number, ways: bigint, logWays: number, information: number): void {
    const total = information - left * Math.log2(lastProbability);
    visit(total, () => ({
      size: ways * BigInt(lastLetters) ** BigInt(left),
      probability: 2 ** (logWays + left * Math.log2(lastLetters) - total),
    }));
    for (let group = first; left > 0 && group < groups.length - 1; group++) {
      const [probability, letters] = groups[group];
      for (let taken = 1, choices = ways; taken <= left; taken++) {
        choices = (choices * BigInt((left - taken + 1) * letters)) / BigInt(taken);
        const logChoices =
          logFactorial(left) - logFactorial(taken) - logFactorial(left - taken) + taken * Math.log2(letters);
        split(
          group + 1,
          left - taken,
          choices,
          logWays + logChoices,
          information - taken * Math.log2(probability),
        );
      }
    }
  }
  split(0, length, 1n, 0, 0);
}

function cost(probability: number): number {
  return Math.round(-Math.log2(probability) * UNITS);
}

/** The different numbers in some rising lists, each of which is first moved up by its shift. */
function unite(lists: readonly (readonly [values: Float64Array, shift: number])[]): Float64Array {
  if (lists.length < 2) return lists[0]?.[0].map((value) => value + lists[0][1]) ?? new Float64Array(0);
  const half = lists.length >> 1;
  const [left, right] = [unite(lists.slice(0, half)), unite(lists.slice(half))];
  const all = new Float64Array(left.length + right.length);
  let count = 0;
  for (let one = 0, other = 0; one < left.length || other < right.length; count++) {
    const first = one < left.length ? left[one] : Infinity;
    const second = other < right.length ? right[other] : Infinity;
    all[count] = Math.min(first, second);
    if (first <= second) one++;
    if (second <= first) other++;
  }
  return all.subarray(0, count);
}

/** Counts the steps of `visitPaths` with no words, which is many times quicker, so that a refusal comes soon. */
function fitsSteps(
  { transitions, alphabetSize }: Source,
  starts: readonly number[],
  letters: number,
): boolean {
  let steps = letters * transitions.length * alphabetSize;
  if (letters === 0 || steps > MAX_STEPS) return steps <= MAX_STEPS;
  const choices = transitions.map((row) => row.filter((chance) => chance > 0).length);
  let layer: Float64Array[] = starts.map((chance) => Float64Array.from(chance > 0 ? [cost(chance)] : []));
  for (let left = letters; ; left--) {
    steps += layer.reduce((sum, { length }, context) => sum + length * choices[context], 0);
    // Each letter leads from a context to one that has at least as many classes.
    const most = layer.reduce((largest, { length }) => Math.max(largest, length), 0);
    if (steps + most * (left - 1) > MAX_STEPS) return false;
    if (left === 1) return true;
    const arrivals = layer.map((): [Float64Array, number][] => []);
    for (const [context, classes] of layer.entries()) {
      for (const [letter, chance] of transitions[context].entries())
        if (chance > 0) arrivals[nextContext(transitions, context, letter)].push([classes, cost(chance)]);
    }
    layer = arrivals.map(unite);
  }
}

/** For a source with memory, grows all words at once, merging those alike in context and information. */
function visitPaths(source: Source, length: number, visit: Visit): void {
  const start = Math.min(length, source.order);
  const starts = shortWords(source, start);
  if (!fitsSteps(source, starts, length - start)) throw tooMany(length);
  let layer = starts.map(
    (probability) =>
      new Map<number, Words>(probability > 0 ? [[cost(probability), { size: 1n, probability }]] : []),
  );
  for (let position = start; position < length; position++) {
    const next = layer.map(() => new Map<number, Words>());
    for (const [context, classes] of layer.entries()) {
      for (const [letter, chance] of source.transitions[context].entries()) {
        if (chance === 0) continue;
        const target = next[nextContext(source.transitions, context, letter)];
        const added = cost(chance);
        for (const [units, { size, probability }] of classes) {
          const words = target.get(units + added) ?? { size: 0n, probability: 0 };
          words.size += size;
          words.probability += probability * chance;
          target.set(units + added, words);
        }
      }
    }
    layer = next;
  }
  for (const classes of layer) for (const [units, words] of classes) visit(units / UNITS, () => words);
}

/**
 * Counts exactly the words of a length whose information a letter is within `tolerance` of the entropy rate.
 *
 * @example typicalSet(bernoulliSource([0.4, 0.6]), 25, 0.1).size // 26366510n
 */
export function typicalSet(source: Source, length: number, tolerance: number): TypicalSet {
  checkSource(source);
  checkInteger(length, "the length", 1);
  checkNonNegative(tolerance, "the tolerance");
  let [size, probability] = [0n, 0];
  const visit: Visit = (information, count) => {
    if (Math.abs(information / length - source.entropyRate) > tolerance + EDGE) return;
    const words = count();
    size += words.size;
    probability += words.probability;
  };
  if (source.order === 0) visitCompositions(source.transitions[0], length, visit);
  else visitPaths(source, length, visit);
  const shift = Math.max(0, 4 * size.toString(16).length - 64);
  return {
    size,
    bits: shift + Math.log2(Number(size >> BigInt(shift))),
    probability: Math.min(1, probability),
  };
}
