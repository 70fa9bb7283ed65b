import { BadOptionsError } from "./errors.js";

/** A repeatable source of random numbers. Not for secrets. */
export interface Random {
  /** Uniform on the integers below 2^32. */
  uint32(): number;
  /** Uniform on [0, 1), with 53 bits. */
  float(): number;
  /** Uniform on the integers below `bound`. */
  below(bound: number): number;
  /** Normal, with mean 0 and variance 1. */
  gaussian(): number;
  bytes(length: number): Uint8Array<ArrayBuffer>;
}

const TWO_TO_32 = 4_294_967_296;
const WARM_UP_ROUNDS = 16;

/**
 * Doty-Humphrey's sfc32 generator. What a seed gives is the same in every release.
 *
 * @param seed an integer from 0 to 2^53 - 1
 * @param stream picks one of 2^53 independent sequences of that seed, such as one for each frame
 */
export function createRandom(seed: number, stream: number = 0): Random {
  for (const value of [seed, stream]) {
    if (!Number.isSafeInteger(value) || value < 0) {
      throw new BadOptionsError(`a seed must be an integer from 0 to 2^53 - 1, not ${value}.`);
    }
  }
  const state = Int32Array.of(stream, seed, seed / TWO_TO_32, stream / TWO_TO_32 + 1);
  let spare = Number.NaN;

  function uint32(): number {
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result >>> 0;
  }

  function float(): number {
    return ((uint32() >>> 5) * 67_108_864 + (uint32() >>> 6)) / 9_007_199_254_740_992;
  }

  /** Marsaglia's polar method, which gives two values at a time. */
  function gaussian(): number {
    const kept = spare;
    spare = Number.NaN;
    if (!Number.isNaN(kept)) return kept;
    for (;;) {
      const x = 2 * float() - 1;
      const y = 2 * float() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      spare = y * scale;
      return x * scale;
    }
  }

  function bytes(length: number): Uint8Array<ArrayBuffer> {
    const result = new Uint8Array(length);
    for (let index = 0, word = 0; index < length; index++, word >>>= 8) {
      if (index % 4 === 0) word = uint32();
      result[index] = word;
    }
    return result;
  }

  for (let round = 0; round < WARM_UP_ROUNDS; round++) uint32();
  return { uint32, float, gaussian, bytes, below: (bound) => Math.floor(float() * bound) };
}
