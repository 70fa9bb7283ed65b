import { checkOptions } from "@bitloom/core";
import { countOnes } from "../bits.js";
import { type BlockCode, blockCode } from "./block-code.js";
import { type BlockCoder, firstPositions, systematic } from "./coder.js";

/** Which of the two binary Golay codes. */
export interface GolaySettings {
  /** Adds a 24th bit that makes the number of ones even, so that four errors are detected. */
  readonly extended?: boolean;
}

/** x^11 + x^10 + x^6 + x^5 + x^4 + x^2 + 1. */
const GENERATOR = 0xc75;
const LENGTH = 23;
const DATA_BITS = 12;
const CHECK_BITS = 11;

function remainder(polynomial: number): number {
  let rest = polynomial;
  for (let shift = DATA_BITS - 1; shift >= 0; shift--) {
    rest ^= (GENERATOR << shift) & -((rest >> (shift + CHECK_BITS)) & 1);
  }
  return rest;
}

/** The code is perfect: the 2,048 patterns of up to three errors have the 2,048 syndromes. */
function errorsBySyndrome(): Int32Array {
  const errors = new Int32Array(1 << CHECK_BITS);
  for (let first = 0; first < LENGTH; first++) {
    for (let second = 0; second <= first; second++) {
      for (let third = 0; third <= second; third++) {
        const pattern = (1 << first) | (1 << second) | (1 << third);
        errors[remainder(pattern)] = pattern;
      }
    }
  }
  return errors;
}

function toNumber(bits: Uint8Array, count: number): number {
  let value = 0;
  for (let index = 0; index < count; index++) value = (value << 1) | bits[index];
  return value;
}

export function golayCoder({ extended = false }: GolaySettings): BlockCoder {
  const errors = errorsBySyndrome();
  const write = (codeword: number, word: Uint8Array): void => {
    for (let index = 0; index < LENGTH; index++) word[index] = (codeword >> (LENGTH - 1 - index)) & 1;
    if (extended) word[LENGTH] = countOnes(codeword) & 1;
  };
  return {
    n: LENGTH + Number(extended),
    k: DATA_BITS,
    radius: 3,
    ...systematic(firstPositions(DATA_BITS)),
    encode(message, word) {
      const shifted = toNumber(message, DATA_BITS) << CHECK_BITS;
      write(shifted | remainder(shifted), word);
    },
    correct(word) {
      const received = toNumber(word, LENGTH);
      const error = errors[remainder(received)];
      if (extended && countOnes(error) === 3 && (countOnes(received ^ error) & 1) !== word[LENGTH])
        return false;
      write(received ^ error, word);
      return true;
    },
  };
}

/** The binary Golay code (23, 12), which corrects three errors. A codeword starts with its message. */
export function golayCode(settings: GolaySettings = {}): BlockCode {
  checkOptions(settings, ["extended"]);
  return blockCode(golayCoder(settings), settings.extended ? 8 : 7);
}
