import { assertList, BadInputError, checkOptions, formatCount, LimitExceededError } from "@bitloom/core";
import { bisect } from "../bisect.js";
import { checkInteger } from "../parameters.js";

/** The words in which none of some patterns occurs. */
export interface AvoidingWords {
  /** The count grows as this to the power of the length. It is 0 if no long word avoids the patterns. */
  readonly growthRate: number;
  /** How many have this length; with `letter` and `times`, how many of those have that letter so many times. */
  count(length: number, having?: { readonly letter: string; readonly times: number }): bigint;
}

const MAX_STATES = 300;
const MAX_STEPS = 20_000_000;
/** A step on numbers of this many bits counts twice. */
const BITS_A_STEP = 2048;

/** A state is the longest end of the word that starts a pattern. For each, the next state by letter, or -1 for a match. */
function buildAutomaton(patterns: readonly string[], letters: readonly string[]): number[][] {
  const states = new Map([["", 0]]);
  for (const pattern of patterns) {
    for (let end = 1; end < pattern.length && states.size <= MAX_STATES; end++)
      if (!states.has(pattern.slice(0, end))) states.set(pattern.slice(0, end), states.size);
  }
  if (states.size > MAX_STATES)
    throw new LimitExceededError(`the patterns start in more ways than the limit of ${MAX_STATES}.`);
  const forbidden = new Set(patterns);
  const all = [...states.keys()].map((state) =>
    letters.map((letter) => {
      const ends = Array.from({ length: state.length + 2 }, (_, start) => (state + letter).slice(start));
      return ends.some((end) => forbidden.has(end))
        ? -1
        : (states.get(ends.find((end) => states.has(end)) ?? "") ?? 0);
    }),
  );
  // A start of one pattern that holds another is never reached.
  const reached = new Set([0]);
  for (const state of reached) for (const next of all[state]) if (next >= 0) reached.add(next);
  return all.map((row, state) => (reached.has(state) ? row : row.map(() => -1)));
}

/**
 * Whether a number is above the largest eigenvalue of the automaton's matrix A: just then does elimination on xI - A
 * meet only positive pivots. Unlike a general solver, this loses no digits where that eigenvalue is repeated.
 */
function outgrows(automaton: readonly number[][], rate: number): boolean {
  const rows = automaton.map((targets, state) => {
    const row = new Float64Array(automaton.length).fill(rate, state, state + 1);
    for (const target of targets) if (target >= 0) row[target]--;
    return row;
  });
  for (let last = rows.length - 1; last >= 0; last--) {
    const pivots = rows[last];
    if (!(pivots[last] > 0)) return false;
    for (const row of rows.slice(0, last)) {
      const factor = row[last] / pivots[last];
      for (let column = 0; column < last && factor !== 0; column++) row[column] -= factor * pivots[column];
    }
  }
  return true;
}

function findGrowthRate(automaton: readonly number[][], letters: number): number {
  // A graph with a cycle grows at least as 1 does.
  if (outgrows(automaton, 0.5)) return 0;
  const rate = bisect(1, letters + 1, (guess) => outgrows(automaton, guess));
  return Math.abs(rate - Math.round(rate)) < 1e-13 ? Math.round(rate) : rate;
}

/**
 * Counts the words over an alphabet that avoid some patterns.
 *
 * @example avoidingWords(["11"], "01").count(10) // 144n, and the growth rate is the golden ratio
 */
export function avoidingWords(patterns: readonly string[], alphabet: string): AvoidingWords {
  const letters = typeof alphabet === "string" ? [...alphabet] : [];
  if (letters.length === 0 || new Set(letters).size < letters.length)
    throw new BadInputError("the alphabet must be a string of different letters.");
  assertList(patterns, "the patterns");
  // One unit of a string for each letter, whatever the letter is.
  const unitOf = (letter: string): string => {
    if (letters.includes(letter)) return String.fromCharCode(letters.indexOf(letter));
    throw new BadInputError(`"${letter}" is not in the alphabet "${alphabet}".`);
  };
  const spelt = Array.from(patterns, (pattern) => {
    if (typeof pattern === "string" && pattern !== "") return [...pattern].map(unitOf).join("");
    throw new BadInputError("a pattern must be a string of at least one letter.");
  });
  const automaton = buildAutomaton(spelt, letters.map(unitOf));
  return {
    growthRate: findGrowthRate(automaton, letters.length),
    count(length, having) {
      checkInteger(length, "the length", 0);
      const counted = having ? unitOf(checkOptions(having, ["letter", "times"]).letter).charCodeAt(0) : -1;
      const times = having ? having.times : 0;
      checkInteger(times, "the times that the letter occurs", 0);
      if (times > length) return 0n;
      const steps =
        length *
        automaton.length *
        letters.length *
        (times + 1) *
        (1 + (length * Math.log2(letters.length)) / BITS_A_STEP);
      if (steps > MAX_STEPS)
        throw new LimitExceededError(
          `counting those words takes more than the limit of ${formatCount(MAX_STEPS)} steps.`,
        );
      const none = (): bigint[][] => automaton.map(() => new Array<bigint>(times + 1).fill(0n));
      let ways = none();
      ways[0][0] = 1n;
      for (let position = 0; position < length; position++) {
        const next = none();
        for (const [state, targets] of automaton.entries()) {
          for (const [letter, target] of targets.entries()) {
            const gain = Number(letter === counted);
            for (let seen = 0; target >= 0 && seen + gain <= times; seen++)
              next[target][seen + gain] += ways[state][seen];
          }
        }
        ways = next;
      }
      return ways.reduce((total, counts) => total + counts[times], 0n);
    },
  };
}
