// The weights of blocks of letters, for a code that gives a word to each block.
import { BadInputError, checkInteger, formatCount, LimitExceededError } from "@bitloom/core";
import { readWeights, simpleFraction, type Weights } from "../weights.js";

/** A stationary Markov source, such as `markovSource` of `@bitloom/measures` makes. */
export interface MarkovWeights {
  /** A row for each context, read as a number with its oldest letter first. Each sums to 1. */
  readonly transitions: readonly ArrayLike<number>[];
  /** The probability of each context. */
  readonly stationary: ArrayLike<number>;
}

const MAX_BLOCKS = 1_048_576;
const MAX_LENGTH = 20;
/** A probability that was computed is taken as the simple fraction that it is this near to, if there is one. */
const ROUNDING = 1e-14;

function checkBlocks(letters: number, length: number): void {
  checkInteger("the length of a block", length, 1, MAX_LENGTH);
  if (letters ** length <= MAX_BLOCKS) return;
  throw new LimitExceededError(
    `${formatCount(letters)} letters make ${letters}^${length} blocks, over the limit of ${formatCount(MAX_BLOCKS)}. Use shorter blocks.`,
  );
}

/** Adds letters to the blocks until they have `count`. `steps` has the weight of each context with each letter. */
function extend(
  start: readonly bigint[],
  steps: readonly bigint[],
  letters: number,
  count: number,
): bigint[] {
  let blocks = [...start];
  while (blocks.length < count) {
    const shorter = blocks;
    blocks = Array.from(
      { length: letters * shorter.length },
      (_, block) => shorter[Math.floor(block / letters)] * steps[block % steps.length],
    );
  }
  return blocks;
}

/**
 * The exact weights of all blocks of `length` independent letters, in dictionary order.
 *
 * @example blockWeights([0.9, 0.1], 2) // [81n, 9n, 9n, 1n]
 */
export function blockWeights(weights: Weights, length: number): bigint[] {
  const { counts } = readWeights(weights);
  checkBlocks(counts.length, length);
  return extend(counts, counts, counts.length, counts.length ** length);
}

/** The weights of all blocks of `length` letters of a Markov source, in dictionary order. An impossible one has 0. */
export function markovBlockWeights(source: MarkovWeights, length: number): bigint[] {
  const { transitions, stationary } = source ?? {};
  if (
    !Array.isArray(transitions) ||
    transitions.length !== stationary?.length ||
    !(transitions[0]?.length > 0)
  )
    throw new BadInputError(
      "a Markov source has transitions, and a stationary probability for each of their rows.",
    );
  const letters = transitions[0].length;
  checkBlocks(letters, length);
  const exactly = (values: ArrayLike<number>): readonly bigint[] =>
    readWeights(Array.from(values, (value) => simpleFraction(value, ROUNDING) ?? value)).counts;
  const [contexts, count] = [exactly(stationary), letters ** length];
  if (count > contexts.length)
    return extend(contexts, exactly(transitions.flatMap((row) => Array.from(row))), letters, count);
  const span = contexts.length / count;
  return Array.from({ length: count }, (_, block) =>
    contexts.slice(block * span, (block + 1) * span).reduce((sum, weight) => sum + weight),
  );
}
