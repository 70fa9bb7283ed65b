import { checkInteger, checkOptions, type ParityEvent } from "@bitloom/core";
import { toSymbols, type Word } from "../checks.js";
import { type BlockCode, blockCode } from "./block-code.js";
import { type BlockCoder, systematic } from "./coder.js";

/** The size and form of a Hamming code. */
export interface HammingSettings {
  /** The data bits of a codeword; 4 if absent. */
  readonly k?: number;
  /** Adds a last bit that makes the number of ones even, so that two errors are detected. */
  readonly extended?: boolean;
}

/** A block code whose syndrome names the wrong bit. */
export interface HammingCode extends BlockCode {
  /** The position of a single error, counted from 1, or 0. The extended code's last bit plays no part in it. */
  syndrome(word: Word): number;
}

/** The most data bits for 16 check bits. */
export const MAX_HAMMING_BITS: number = 65_519;

/** The XOR of the positions that hold a 1. */
function syndromeOf(word: Uint8Array, length: number): number {
  let syndrome = 0;
  for (let position = 1; position <= length; position++) syndrome ^= position & -word[position - 1];
  return syndrome;
}

function parityOf(word: Uint8Array, length: number): number {
  let parity = 0;
  for (let index = 0; index < length; index++) parity ^= word[index];
  return parity;
}

function explainChecks(word: Uint8Array, length: number): ParityEvent {
  const positions = Array.from({ length: word.length }, (_, index) => index + 1);
  const checks = positions
    .filter((position) => position > length || (position & (position - 1)) === 0)
    .map((position) => ({
      position,
      covers: position > length ? positions : positions.slice(0, length).filter((other) => other & position),
      value: word[position - 1],
    }));
  return { kind: "parity", word: word.join(""), checks, syndrome: syndromeOf(word, length) };
}

export function hammingCoder({ k = 4, extended = false }: HammingSettings): BlockCoder {
  checkInteger("the number of data bits k", k, 1, MAX_HAMMING_BITS);
  const dataPositions = new Uint32Array(k);
  let length = 2;
  for (let count = 0; count < k; length++) if ((length + 1) & length) dataPositions[count++] = length;
  return {
    n: length + Number(extended),
    k,
    radius: 1,
    ...systematic(dataPositions),
    encode(message, word) {
      let syndrome = 0;
      for (let index = 0; index < k; index++) {
        word[dataPositions[index]] = message[index];
        syndrome ^= (dataPositions[index] + 1) & -message[index];
      }
      for (let position = 1; position <= length; position *= 2)
        word[position - 1] = syndrome & position ? 1 : 0;
      if (extended) word[length] = parityOf(word, length);
    },
    correct(word) {
      const syndrome = syndromeOf(word, length);
      if (extended && parityOf(word, length + 1) === 0) return syndrome === 0;
      if (syndrome > length) return false;
      if (syndrome > 0) word[syndrome - 1] ^= 1;
      else if (extended) word[length] ^= 1;
      return true;
    },
    explain: (word) => explainChecks(word, length),
  };
}

/**
 * Hamming's code for any number of data bits. The check bits stand at positions 1, 2, 4 and so on, so the
 * syndrome is the position of the error.
 *
 * @example hammingCode().encode("1001") // [0, 0, 1, 1, 0, 0, 1]
 */
export function hammingCode(settings: HammingSettings = {}): HammingCode {
  checkOptions(settings, ["k", "extended"]);
  const coder = hammingCoder(settings);
  const length = settings.extended ? coder.n - 1 : coder.n;
  return {
    ...blockCode(coder, settings.extended ? 4 : 3),
    syndrome: (word) => syndromeOf(toSymbols("the word", word, 2, coder.n), length),
  };
}
