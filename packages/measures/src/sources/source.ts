import { assertList, BadInputError, checkOptions, createRandom, DEFAULT_MAX_OUTPUT } from "@bitloom/core";
import { type Distribution, type Matrix, sum, toDistribution, toStochastic } from "../distribution.js";
import { uncheckedEntropy } from "../entropy.js";
import { checkInteger } from "../parameters.js";
import { absorption, findClosedClasses, nextContext } from "./classes.js";
import { stationaryDistribution } from "./stationary.js";

/** A stationary source whose next letter depends on the last `order` letters. Letters count from 0. */
export interface Source {
  readonly alphabetSize: number;
  readonly order: number;
  /** A row for each context, read as a number with its oldest letter first, and a column for each letter. */
  readonly transitions: readonly (readonly number[])[];
  /** The long-run probability of each context. */
  readonly stationary: readonly number[];
  /** In bits a letter. */
  readonly entropyRate: number;
}

/** A source of independent letters. */
export function bernoulliSource(probabilities: Distribution): Source {
  return markovSource([toDistribution(probabilities)]);
}

/** The contexts that a source never leaves once it is among them, and what it is like there. */
export interface ClosedClass extends Pick<Source, "stationary" | "entropyRate"> {
  readonly contexts: readonly number[];
}

function readChain(rows: Matrix): Pick<Source, "alphabetSize" | "order"> & { transitions: number[][] } {
  const transitions = toStochastic(rows, "the transitions");
  const alphabetSize = transitions[0].length;
  let order = 0;
  while (alphabetSize > 1 && alphabetSize ** order < transitions.length) order++;
  if (alphabetSize ** order !== transitions.length) {
    throw new BadInputError(
      `a source of ${alphabetSize} letters needs a row for each context, and ${transitions.length} is no power of ${alphabetSize}.`,
    );
  }
  return { alphabetSize, order, transitions };
}

function settle(
  transitions: Matrix,
  stationary: readonly number[],
): Pick<Source, "stationary" | "entropyRate"> {
  return {
    stationary,
    entropyRate: sum(
      transitions.map((row, context) => stationary[context] && stationary[context] * uncheckedEntropy(row)),
    ),
  };
}

/** The closed classes of a Markov chain. Every stationary distribution is a mixture of theirs. */
export function closedClasses(rows: Matrix): ClosedClass[] {
  const { transitions } = readChain(rows);
  return findClosedClasses(transitions).map((contexts) => ({
    contexts,
    ...settle(transitions, stationaryDistribution(transitions, contexts)),
  }));
}

/**
 * A Markov source. With M letters, M^k rows make it of order k.
 *
 * @param settings.start the distribution of the first context. With several closed classes, the long run depends on it
 * @example markovSource([[0.9, 0.1], [0.5, 0.5]]).stationary // [5/6, 1/6]
 */
export function markovSource(rows: Matrix, settings: { readonly start?: Distribution } = {}): Source {
  const chain = readChain(rows);
  const { transitions } = chain;
  // It may be a callback of `map`, which passes an index.
  const { start } = typeof settings === "number" ? { start: undefined } : checkOptions(settings, ["start"]);
  if (start && start.length !== transitions.length)
    throw new BadInputError(
      `the start has ${start.length} probabilities, but there are ${transitions.length} contexts.`,
    );
  const chances = start && toDistribution(start, "the start");
  const classes = findClosedClasses(transitions);
  if (classes.length === 1)
    return { ...chain, ...settle(transitions, stationaryDistribution(transitions, classes[0])) };
  if (!chances) {
    throw new BadInputError(
      `the source has no single stationary distribution: contexts ${classes[0][0]} and ${classes[1][0]} never lead to each other. ` +
        "Say where it starts, with --start (start).",
    );
  }
  const stationary = transitions.map(() => 0);
  for (const [index, share] of absorption(transitions, classes, chances).entries()) {
    const within = stationaryDistribution(transitions, classes[index]);
    for (const context of classes[index]) stationary[context] = share * within[context];
  }
  return { ...chain, ...settle(transitions, stationary) };
}

export function checkSource(source: Source): void {
  if (Array.isArray(source?.transitions) && Array.isArray(source.stationary)) return;
  throw new BadInputError("the source must be one that bernoulliSource or markovSource made.");
}

/** The probability of each word of a length up to the source's order. */
export function shortWords({ alphabetSize, order, stationary }: Source, length: number): number[] {
  const span = alphabetSize ** (order - length);
  return Array.from({ length: alphabetSize ** length }, (_, word) =>
    sum(stationary.slice(word * span, (word + 1) * span)),
  );
}

/** H(X1, ..., Xn): the entropy of a whole block of letters. Divided by n, it falls to the entropy rate. */
export function blockEntropy(source: Source, length: number): number {
  checkSource(source);
  checkInteger(length, "the length", 0);
  const start = Math.min(length, source.order);
  return (
    (start > 0 ? uncheckedEntropy(shortWords(source, start)) : 0) + (length - start) * source.entropyRate
  );
}

/** -log P(word): the word's probabilistic complexity. Infinity if the source cannot give it. */
export function wordInformation(source: Source, word: ArrayLike<number>): number {
  checkSource(source);
  assertList(word, "the word");
  const start = Math.min(word.length, source.order);
  let [context, bits] = [0, 0];
  for (let index = 0; index < word.length; index++) {
    const letter = word[index];
    checkInteger(letter, "a letter", 0, source.alphabetSize - 1);
    if (index >= start) bits -= Math.log2(source.transitions[context][letter]);
    context = nextContext(source.transitions, context, letter);
    if (index + 1 === start) bits -= Math.log2(shortWords(source, start)[context]);
  }
  return bits;
}

/** Running sums. The last possible letter takes all that is left, so that rounding never picks an impossible one. */
function cumulative(probabilities: readonly number[]): Float64Array {
  const sums = Float64Array.from(probabilities);
  for (let index = 1; index < sums.length; index++) sums[index] += sums[index - 1];
  return sums.fill(
    1,
    probabilities.findLastIndex((probability) => probability > 0),
  );
}

function draw(sums: Float64Array, point: number): number {
  let [low, high] = [0, sums.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (point < sums[middle]) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Letters from a source of up to 256 letters, stationary from the first on. A seed always gives the same. */
export function sampleSource(source: Source, length: number, seed: number): Uint8Array {
  checkSource(source);
  checkInteger(length, "the length", 0, DEFAULT_MAX_OUTPUT);
  checkInteger(source.alphabetSize, "the size of an alphabet to sample as bytes", 1, 256);
  const random = createRandom(seed);
  const rows = source.transitions.map(cumulative);
  const letters = new Uint8Array(length);
  let context = draw(cumulative(source.stationary), random.float());
  for (let index = 0; index < length; index++) {
    letters[index] = draw(rows[context], random.float());
    context = nextContext(source.transitions, context, letters[index]);
  }
  return letters;
}
