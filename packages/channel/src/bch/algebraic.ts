import type { ExtensionField } from "../galois/extension-field.js";
import { ErrorLocator, NO_ERASURES, RootSearch } from "../galois/locator.js";

/** The positions of a word's wrong bits, rising, or nothing if no codeword is within reach. */
export type ErrorFinder = (word: Uint8Array) => number[] | undefined;

/** Gathers the low bits of a word's four bytes into its top four bits, the first byte's highest. */
const GATHER = 0x80402010 | 0;

/** For each odd syndrome, the value of every byte as a polynomial. */
function byteValues({ exp, order }: ExtensionField, t: number): Uint16Array {
  const values = new Uint16Array(256 * t);
  for (let row = 0; row < t; row++) {
    for (let byte = 1; byte < 256; byte++) {
      const top = 31 - Math.clz32(byte);
      values[256 * row + byte] = values[256 * row + (byte ^ (1 << top))] ^ exp[((2 * row + 1) * top) % order];
    }
  }
  return values;
}

/** Syndromes by Horner's rule a byte at a time, then Berlekamp-Massey and Chien's search. */
export function algebraicFinder(field: ExtensionField, n: number, t: number): ErrorFinder {
  const { exp, log, order } = field;
  const values = byteValues(field, t);
  const shifts = Int32Array.from({ length: t }, (_, row) => (8 * (2 * row + 1)) % order);
  const padded = new Uint8Array(8 * Math.ceil(n / 8));
  const quads = new Int32Array(padded.buffer);
  const odd = new Int32Array(t);
  const syndromes = new Uint16Array(2 * t);
  const locator = new ErrorLocator(field, 2 * t);
  const roots = new RootSearch(field, t);
  return (word) => {
    padded.set(word, padded.length - n);
    odd.fill(0);
    for (let index = 0; index < quads.length; index += 2) {
      const byte =
        ((Math.imul(quads[index], GATHER) >>> 28) << 4) | (Math.imul(quads[index + 1], GATHER) >>> 28);
      for (let row = 0; row < t; row++)
        odd[row] = exp[log[odd[row]] + shifts[row]] ^ values[(row << 8) + byte];
    }
    let any = 0;
    for (let row = 0; row < t; row++) {
      any |= odd[row];
      syndromes[2 * row] = odd[row];
      syndromes[2 * row + 1] = exp[2 * log[syndromes[row]]];
    }
    const positions: number[] = [];
    if (any === 0) return positions;
    const errors = locator.solve(syndromes, NO_ERASURES, 2);
    if (errors > t || !roots.find(locator.polynomial, errors, n, 1)) return undefined;
    for (let index = errors - 1; index >= 0; index--) positions.push(n - 1 - roots.degrees[index]);
    return positions;
  };
}
