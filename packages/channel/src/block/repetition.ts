import { checkInteger, checkOptions } from "@bitloom/core";
import { type BlockCode, blockCode } from "./block-code.js";
import { type BlockCoder, systematic } from "./coder.js";

/** The length of a repetition code. */
export interface RepetitionSettings {
  /** How many times the bit is sent; 3 if absent. */
  readonly n?: number;
}

export const MAX_REPETITIONS: number = 255;

export function repetitionCoder({ n = 3 }: RepetitionSettings): BlockCoder {
  checkInteger("the number of copies n", n, 1, MAX_REPETITIONS);
  const fill = (word: Uint8Array, bit: number): void => {
    for (let index = 0; index < n; index++) word[index] = bit;
  };
  return {
    n,
    k: 1,
    radius: (n - 1) >> 1,
    ...systematic([0]),
    encode: (message, word) => fill(word, message[0]),
    correct(word) {
      let ones = 0;
      for (let index = 0; index < n; index++) ones += word[index];
      if (2 * ones === n) return false;
      fill(word, Number(2 * ones > n));
      return true;
    },
    correctSoft(soft, word) {
      let sum = 0;
      for (let index = 0; index < n; index++) sum += soft[index];
      fill(word, Number(sum < 0));
      return sum < 0 || sum > 0;
    },
  };
}

/** Sends one bit `n` times, and decodes by majority. A tied vote is a failure. */
export function repetitionCode(settings: RepetitionSettings = {}): BlockCode {
  checkOptions(settings, ["n"]);
  const coder = repetitionCoder(settings);
  return blockCode(coder, coder.n);
}
