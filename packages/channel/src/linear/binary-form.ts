import { BadOptionsError } from "@bitloom/core";
import type { BlockCoder } from "../block/coder.js";
import { type Codebook, nearestWords } from "./codebook.js";
import type { LinearCoder } from "./linear-coder.js";
import { checkSearch } from "./search-limit.js";

/** A stage decodes every word by a search, so its list must be short. */
const MAX_STEPS_PER_WORD = 2 ** 17;

function floorLog2(value: number): number {
  return 31 - Math.clz32(value);
}

function join(bits: Uint8Array, width: number, symbols: Uint8Array | Uint32Array): void {
  for (let index = 0, bit = 0; index < symbols.length; index++) {
    let symbol = 0;
    for (let count = 0; count < width; count++) symbol = (symbol << 1) | bits[bit++];
    symbols[index] = symbol;
  }
}

function split(symbols: Uint8Array | Uint32Array, width: number, bits: Uint8Array): void {
  for (let index = 0, bit = 0; index < symbols.length; index++) {
    for (let shift = width - 1; shift >= 0; shift--) bits[bit++] = (symbols[index] >> shift) & 1;
  }
}

/**
 * A code over a larger alphabet as a binary one. A message symbol carries as many bits as always fit in it,
 * and a code symbol takes as many as it may need, so a wrong bit is one wrong symbol.
 */
export function linearInBits(coder: LinearCoder): BlockCoder {
  const { radix } = coder;
  const correct = coder.corrector();
  if (radix === 2) return coder;
  const carried = floorLog2(radix);
  const width = carried + 1;
  const message = new Uint8Array(coder.k);
  const word = new Uint8Array(coder.n);
  const read = (bits: Uint8Array): Uint8Array => {
    join(bits, width, word);
    for (let index = 0; index < word.length; index++) word[index] %= radix;
    return word;
  };
  return {
    n: coder.n * width,
    k: coder.k * carried,
    encode(bits, output) {
      join(bits, carried, message);
      coder.encode(message, word);
      split(word, width, output);
    },
    correct(bits) {
      const unique = correct(read(bits));
      split(word, width, bits);
      coder.extract(word, message);
      return unique && message.every((symbol) => symbol >> carried === 0);
    },
    extract(bits, output) {
      coder.extract(read(bits), message);
      split(message, carried, output);
    },
  };
}

/** A list of words as a binary code: k bits choose among its first 2^k words. */
export function codebookInBits(codebook: Codebook): BlockCoder {
  const k = floorLog2(codebook.size);
  if (k === 0) throw new BadOptionsError("a code needs at least two words to carry data.");
  checkSearch("decoding one word", 2 ** k * codebook.n, MAX_STEPS_PER_WORD);
  const width = floorLog2(codebook.radix - 1) + 1;
  const words = Array.from({ length: 2 ** k }, (_, index) => codebook.encode(index));
  const word = new Uint8Array(codebook.n);
  const chosen = new Uint32Array(1);
  return {
    n: codebook.n * width,
    k,
    encode(bits, output) {
      join(bits, k, chosen);
      split(words[chosen[0]], width, output);
    },
    correct(bits) {
      join(bits, width, word);
      const nearest = nearestWords(words, word);
      chosen[0] = nearest[0];
      split(words[chosen[0]], width, bits);
      return nearest.length === 1;
    },
    extract(bits, output) {
      join(bits, width, word);
      // This is nearly always the word that was just corrected.
      if (words[chosen[0]].some((symbol, index) => symbol !== word[index]))
        chosen[0] = nearestWords(words, word)[0];
      split(chosen, k, output);
    },
  };
}
