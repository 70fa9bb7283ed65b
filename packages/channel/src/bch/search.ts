// Decoders for a cyclic code of which nothing is known but its generator.
import { countOnes, packAll } from "../bits.js";
import type { Divider } from "../galois/divider.js";
import type { ErrorFinder } from "./algebraic.js";

/** A decoder, with the distance that it has shown the code to have at least. */
export interface Search {
  readonly find: ErrorFinder;
  readonly distance: number;
}

/** A code with up to this many data bits is decoded by trying every codeword. */
export const MAX_LISTED_BITS: number = 12;
const MAX_PATTERNS = 2 ** 18;

/** Tries every codeword, in Gray's order. */
export function searchCodewords(
  n: number,
  k: number,
  encode: (message: Uint8Array, word: Uint8Array) => void,
): Search {
  const toWords = (bits: Uint8Array): Int32Array => {
    const words = new Int32Array(Math.ceil(n / 32));
    new Uint8Array(words.buffer).set(packAll(bits));
    return words;
  };
  const codewordOf = (value: number): Uint8Array => {
    const word = new Uint8Array(n);
    encode(
      Uint8Array.from({ length: k }, (_, bit) => (value >> bit) & 1),
      word,
    );
    return word;
  };
  const rows = Array.from({ length: k }, (_, bit) => toWords(codewordOf(1 << bit)));
  /** Visits the distance from each codeword but 0, until the visitor is content with one. Returns its message. */
  const walk = (word: Uint8Array, visit: (distance: number) => boolean): number | undefined => {
    const difference = toWords(word);
    for (let count = 1; count < 1 << k; count++) {
      const row = rows[31 - Math.clz32(count & -count)];
      let weight = 0;
      for (let index = 0; index < row.length; index++) {
        difference[index] ^= row[index];
        weight += countOnes(difference[index]);
      }
      if (visit(weight)) return count ^ (count >> 1);
    }
    return undefined;
  };
  let distance = n;
  walk(new Uint8Array(n), (weight) => {
    distance = Math.min(distance, weight);
    return false;
  });
  const isNear = (weight: number): boolean => 2 * weight < distance;
  return {
    distance,
    find(word) {
      const message = isNear(word.reduce((sum, bit) => sum + bit, 0)) ? 0 : walk(word, isNear);
      if (message === undefined) return undefined;
      const codeword = codewordOf(message);
      return Array.from(word.keys()).filter((position) => word[position] !== codeword[position]);
    },
  };
}

/** Lists error patterns by their syndromes, the lightest first, until two share one or the table is full. */
export function searchSyndromes(n: number, division: Divider): Search {
  const keyOf = (register: Int32Array): bigint =>
    register.reduce((key, word) => (key << 32n) | BigInt(word >>> 0), 0n);
  const singles: bigint[] = [];
  const register = division.register();
  for (let degree = 0; degree < n; degree++)
    singles.push(keyOf(division.feedBits(register, Uint8Array.of(Number(degree === 0)), 1)));
  singles.reverse();

  // A pattern is kept as its last position: without that, it is a lighter one. A map would hash only a key's low bits.
  const nameOf = (key: bigint): string => key.toString(32);
  const table = new Map([["0", -1]]);
  let layer: [key: bigint, last: number][] = [[0n, -1]];
  let distance = 1;
  while (table.size + layer.reduce((count, [, last]) => count + n - 1 - last, 0) <= MAX_PATTERNS) {
    const next: typeof layer = [];
    for (const [key, last] of layer)
      for (let position = last + 1; position < n; position++) next.push([key ^ singles[position], position]);
    const names = next.map(([key]) => nameOf(key));
    if (names.some((name) => table.has(name))) break;
    distance++;
    if (new Set(names).size < names.length) break;
    distance++;
    for (const [index, name] of names.entries()) table.set(name, next[index][1]);
    layer = next;
  }
  return {
    distance,
    find(word) {
      const positions: number[] = [];
      for (
        let key = keyOf(division.feedBits(division.register(), word, n));
        key !== 0n;
        key ^= singles[positions[0]]
      ) {
        const position = table.get(nameOf(key));
        if (position === undefined) return undefined;
        positions.unshift(position);
      }
      return positions;
    },
  };
}
