import { harden } from "../bits.js";
import { type BlockCoder, firstPositions } from "../block/coder.js";
import type { ReedSolomonParameters } from "./parameters.js";
import { symbolCoder } from "./symbols.js";

/** Reed-Solomon over any field as a binary code: each symbol is m bits, the highest first. */
export function bitCoder(parameters: ReedSolomonParameters): BlockCoder {
  const { m = 8, n, parity } = parameters;
  const k = n - parity;
  const coder = symbolCoder(parameters);
  const symbols = new Uint16Array(n);

  function read(bits: Uint8Array, count: number): Uint16Array {
    for (let index = 0, bit = 0; index < count; index++) {
      let symbol = 0;
      for (const end = bit + m; bit < end; bit++) symbol = (symbol << 1) | bits[bit];
      symbols[index] = symbol;
    }
    return symbols.subarray(0, count);
  }

  function write(word: Uint8Array): void {
    for (let index = 0, bit = 0; index < n; index++) {
      for (let shift = m - 1; shift >= 0; shift--) word[bit++] = (symbols[index] >> shift) & 1;
    }
  }

  function correct(word: Uint8Array, erasures: readonly number[]): boolean {
    const changed = coder.correct(read(word, n), erasures);
    if (changed > 0) write(word);
    return changed >= 0;
  }

  return {
    n: n * m,
    k: k * m,
    dataPositions: firstPositions(k * m),
    extract: (word, message) => message.set(word.subarray(0, k * m)),
    encode(message, word) {
      coder.encode(read(message, k), symbols, 0);
      write(word);
    },
    correct: (word) => correct(word, []),
    // Decisions are hard, and a symbol with an erased bit is an erasure, unless that makes too many.
    correctSoft(soft, word) {
      const erased = new Set<number>();
      for (let bit = soft.indexOf(0); bit >= 0; bit = soft.indexOf(0, bit + 1))
        erased.add(Math.floor(bit / m));
      return correct(harden(soft, word), [...erased]) || (erased.size > 0 && correct(word, []));
    },
  };
}
