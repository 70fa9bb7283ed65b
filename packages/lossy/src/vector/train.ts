import { BadInputError, checkInteger, createRandom, type Random } from "@bitloom/core";
import { MAX_LEVELS } from "../samples.js";
import { countVectors, NearestSearch, type VectorQuantizer } from "./codebook.js";

/** The shape of a codebook to train. */
export interface CodebookSettings {
  /** The samples in a vector. */
  readonly dimension: number;
  /** The number of codewords. A sample then takes log2(size) / dimension bits. */
  readonly size: number;
  /** Picks the first codewords; 0 if absent. */
  readonly seed?: number;
}

const MAX_ROUNDS = 100;
/** Training ends when a round gains less than this share of the distortion. */
const LEAST_GAIN = 1e-4;

/** Arthur and Vassilvitskii's start: each codeword is a vector, drawn by its squared distance from those so far. */
function spreadCodewords(
  vectors: Float64Array,
  dimension: number,
  size: number,
  random: Random,
): Float64Array {
  const codewords = new Float64Array(size * dimension);
  const distances = new Float64Array(vectors.length / dimension).fill(Infinity);
  for (let index = 0, chosen = random.below(distances.length); index < size; index++) {
    const codeword = vectors.subarray(chosen * dimension, (chosen + 1) * dimension);
    codewords.set(codeword, index * dimension);
    let total = 0;
    for (let at = 0; at < distances.length; at++) {
      let distance = 0;
      for (let axis = 0; axis < dimension; axis++) {
        const difference = vectors[at * dimension + axis] - codeword[axis];
        distance += difference * difference;
      }
      if (distance < distances[at]) distances[at] = distance;
      total += distances[at];
    }
    let left = random.float() * total;
    for (chosen = 0; chosen + 1 < distances.length && left >= distances[chosen]; chosen++)
      left -= distances[chosen];
  }
  return codewords;
}

/** Moves each codeword to the centroid of the vectors nearest to it, and returns their squared error before that. */
function improve(vectors: Float64Array, dimension: number, codewords: Float64Array): number {
  const search = new NearestSearch({ dimension, codewords });
  const moves = new Float64Array(codewords.length);
  const counts = new Float64Array(codewords.length / dimension);
  let [error, farthest, greatest] = [0, 0, 0];
  for (let start = 0; start < vectors.length; start += dimension) {
    const index = search.find(vectors, start);
    counts[index]++;
    for (let axis = 0, at = index * dimension; axis < dimension; axis++, at++)
      moves[at] += vectors[start + axis] - codewords[at];
    error += search.distance;
    if (search.distance > greatest) [farthest, greatest] = [start, search.distance];
  }
  for (let at = 0; at < codewords.length; at++)
    codewords[at] += moves[at] / (counts[Math.floor(at / dimension)] || 1);
  const unused = counts.indexOf(0);
  if (unused >= 0) codewords.set(vectors.subarray(farthest, farthest + dimension), unused * dimension);
  return error;
}

/** The codebooks that `trainCodebook` goes through: its start, and one after each round. The last is its result. */
export function codebookRounds(
  samples: ArrayLike<number>,
  settings: CodebookSettings,
): Generator<VectorQuantizer, void> {
  const { dimension, size, seed = 0 } = settings ?? {};
  checkInteger("the number of codewords", size, 1, MAX_LEVELS);
  const count = countVectors(samples, dimension, "the samples");
  if (count < size) throw new BadInputError(`${count} vectors are too few to train ${size} codewords.`);
  const vectors = Float64Array.from(samples);
  function* rounds(codewords: Float64Array): Generator<VectorQuantizer, void> {
    yield { dimension, codewords: codewords.slice() };
    for (let round = 0, before = Infinity; round < MAX_ROUNDS; round++) {
      const error = improve(vectors, dimension, codewords);
      yield { dimension, codewords: codewords.slice() };
      if (before - error <= LEAST_GAIN * error) return;
      before = error;
    }
  }
  return rounds(spreadCodewords(vectors, dimension, size, createRandom(seed)));
}

/**
 * Trains a vector quantizer by the generalized Lloyd algorithm of Linde, Buzo and Gray. The optimum is local.
 * Give it a few hundred vectors for each codeword, or it learns the samples and not their source.
 *
 * @example trainCodebook(samples, { dimension: 4, size: 256 }) // 2 bits a sample
 */
export function trainCodebook(samples: ArrayLike<number>, settings: CodebookSettings): VectorQuantizer {
  const rounds = codebookRounds(samples, settings);
  let codebook = rounds.next().value as VectorQuantizer;
  for (const next of rounds) codebook = next;
  return codebook;
}
