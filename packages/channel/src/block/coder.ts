import type { ParityEvent } from "@bitloom/core";
import { harden } from "../bits.js";

/** The inside of a binary block code. It works in the caller's arrays, one bit an element, and checks nothing. */
export interface BlockCoder {
  readonly n: number;
  readonly k: number;
  /** How many errors in a word it always corrects, if that is known. */
  readonly radius?: number;
  /** Where each message bit stands in a codeword, if the code is systematic. Such a code can be shortened. */
  readonly dataPositions?: ArrayLike<number>;
  encode(message: Uint8Array, word: Uint8Array): void;
  /**
   * Turns a word into a codeword and returns true, or into a best guess and returns false.
   *
   * @param used how many message bits were sent; the rest are known to be 0
   */
  correct(word: Uint8Array, used: number): boolean;
  /** The same from log-likelihood ratios, for a code that can use them. */
  correctSoft?(soft: Float32Array, word: Uint8Array): boolean;
  extract(word: Uint8Array, message: Uint8Array): void;
  /** Explains a word, if there is more to say than its bits. */
  explain?(word: Uint8Array): ParityEvent;
}

/** The two members of a coder whose message bits stand at these positions. */
export function systematic(dataPositions: ArrayLike<number>): Pick<BlockCoder, "dataPositions" | "extract"> {
  return {
    dataPositions,
    extract(word, message) {
      for (let index = 0; index < dataPositions.length; index++) message[index] = word[dataPositions[index]];
    },
  };
}

export function firstPositions(count: number): Uint32Array {
  return Uint32Array.from({ length: count }, (_, index) => index);
}

/**
 * Decodes a word in which soft values of 0 are erased, by hard decisions. It tries all zeros and all ones
 * for them: one of the two is wrong in at most half. Returns the errors outside the erasures, or infinity.
 */
export function correctErased(coder: BlockCoder, soft: Float32Array, word: Uint8Array): number {
  const attempt = (bits: Uint8Array): number => {
    if (!coder.correct(bits, coder.k)) return Number.POSITIVE_INFINITY;
    return bits.reduce((errors, bit, index) => errors + Number((1 - 2 * bit) * soft[index] < 0), 0);
  };
  const other = harden(soft, word).map((bit, index) => (soft[index] === 0 ? 1 : bit));
  const [withZeros, withOnes] = [attempt(word), attempt(other)];
  if (withOnes < withZeros) word.set(other);
  return Math.min(withZeros, withOnes);
}
