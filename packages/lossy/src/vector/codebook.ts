import { assertList, BadInputError, checkInteger } from "@bitloom/core";
import { checkIndex, checkSamples, MAX_LEVELS, rankOf } from "../samples.js";

/** A codebook: a vector belongs to its nearest codeword. */
export interface VectorQuantizer {
  readonly dimension: number;
  /** One after another, `dimension` numbers each. */
  readonly codewords: ArrayLike<number>;
}

const MAX_DIMENSION = 4096;

/** The number of vectors in a list of numbers, which is checked. */
export function countVectors(values: ArrayLike<number>, dimension: number, name: string): number {
  checkInteger("the dimension", dimension, 1, MAX_DIMENSION);
  checkSamples(values, name);
  if (values.length % dimension === 0) return values.length / dimension;
  throw new BadInputError(
    `${name} are ${values.length} numbers, which do not make whole vectors of ${dimension}.`,
  );
}

/** Finds nearest codewords. It goes outward in the order of their first coordinates, until those alone are too far. */
export class NearestSearch {
  /** The squared distance to the codeword found last. */
  distance = 0;
  readonly #dimension: number;
  readonly #order: Uint32Array;
  readonly #firsts: Float64Array;
  readonly #sorted: Float64Array;

  constructor({ dimension, codewords }: VectorQuantizer) {
    const order = new Uint32Array(codewords.length / dimension).map((_, index) => index);
    this.#dimension = dimension;
    this.#order = order.sort((a, b) => codewords[a * dimension] - codewords[b * dimension]);
    this.#firsts = Float64Array.from(order, (index) => codewords[index * dimension]);
    this.#sorted = new Float64Array(codewords.length).map(
      (_, at) => codewords[order[Math.floor(at / dimension)] * dimension + (at % dimension)],
    );
  }

  /** The index of the codeword nearest to the vector that starts at `start`. */
  find(values: Float64Array, start: number): number {
    const dimension = this.#dimension;
    const firsts = this.#firsts;
    const sorted = this.#sorted;
    const first = values[start];
    let best = 0;
    let least = Infinity;
    for (let above = rankOf(firsts, first), below = above - 1; below >= 0 || above < firsts.length; ) {
      const goUp = below < 0 || (above < firsts.length && firsts[above] - first < first - firsts[below]);
      const rank = goUp ? above++ : below--;
      let distance = (firsts[rank] - first) * (firsts[rank] - first);
      if (distance >= least) break;
      for (let axis = 1; axis < dimension; axis++) {
        const difference = sorted[rank * dimension + axis] - values[start + axis];
        distance += difference * difference;
      }
      if (distance >= least) continue;
      least = distance;
      best = rank;
    }
    this.distance = least;
    return this.#order[best];
  }
}

function checkCodebook(codebook: VectorQuantizer): number {
  const size = countVectors(codebook?.codewords, codebook?.dimension, "the codewords");
  checkInteger("the number of codewords", size, 1, MAX_LEVELS);
  return size;
}

/** The index of the nearest codeword for each run of `dimension` values. */
export function quantizeVectors(values: ArrayLike<number>, codebook: VectorQuantizer): Uint16Array {
  checkCodebook(codebook);
  const indices = new Uint16Array(countVectors(values, codebook.dimension, "the values"));
  const [search, vectors] = [new NearestSearch(codebook), Float64Array.from(values)];
  return indices.map((_, at) => search.find(vectors, at * codebook.dimension));
}

/** The codeword of each index, one after another. */
export function dequantizeVectors(indices: ArrayLike<number>, codebook: VectorQuantizer): Float64Array {
  assertList(indices, "the indices");
  const size = checkCodebook(codebook);
  const { dimension, codewords } = codebook;
  const values = new Float64Array(indices.length * dimension);
  for (let at = 0; at < indices.length; at++) {
    checkIndex(indices[at], size);
    for (let axis = 0; axis < dimension; axis++)
      values[at * dimension + axis] = codewords[indices[at] * dimension + axis];
  }
  return values;
}
