import type { ExtensionField } from "../galois/extension-field.js";

/** What makes each step of decoding a sum of vectors. Position p of a word is the coefficient of degree n - 1 - p. */
export interface BchTables {
  /** For each eight odd syndromes, each four positions, and each value of their bits: what they add. */
  readonly nibbles: Uint16Array;
  /** Runs of elements, in which each is the one before times x^j, for j from 1 to t. */
  readonly powers: Uint16Array;
  /** For each j and each coefficient: where the values of that term of a locator start in `powers`. */
  readonly starts: Uint32Array;
}

const LANES = 8;
/** The search reads this many values at a time. */
const CHUNK = 64;

/** The powers of x^j fall into this many cycles. */
function cyclesOf(j: number, order: number): number {
  return j === 0 ? order : cyclesOf(order % j, j);
}

function lengths(order: number, n: number, t: number): [nibbles: number, powers: number, starts: number] {
  let powers = 0;
  for (let j = 1; j <= t; j++) powers += order + cyclesOf(j, order) * (n + CHUNK);
  return [Math.ceil(t / LANES) * 4 * Math.ceil(n / 16) * 16 * LANES, powers, t * (order + 1)];
}

export function tableBytes(order: number, n: number, t: number): number {
  const [nibbles, powers, starts] = lengths(order, n, t);
  return 2 * (nibbles + powers) + 4 * starts;
}

export function buildTables({ exp, order }: ExtensionField, n: number, t: number): BchTables {
  const sizes = lengths(order, n, t);
  const [nibbles, powers, starts] = [
    new Uint16Array(sizes[0]),
    new Uint16Array(sizes[1]),
    new Uint32Array(sizes[2]),
  ];
  const groups = 4 * Math.ceil(n / 16);
  for (let row = 0; row < t; row++) {
    for (let position = 0; position < n; position++) {
      const added = exp[((2 * row + 1) * (n - 1 - position)) % order];
      const first = (Math.floor(row / LANES) * groups + (position >> 2)) * 16 * LANES + (row % LANES);
      for (let value = 0; value < 16; value++)
        if ((value >> (position & 3)) & 1) nibbles[first + LANES * value] ^= added;
    }
  }
  for (let j = 1, next = 0; j <= t; j++) {
    const cycles = cyclesOf(j, order);
    // At position 0 the term c z^j is c x^(-j (n - 1)).
    const shift = (j * (n - 1)) % order;
    for (let cycle = 0; cycle < cycles; cycle++) {
      for (let step = 0, exponent = cycle; step < order / cycles + n + CHUNK; step++, next++) {
        if (step < order / cycles) starts[(j - 1) * (order + 1) + exp[exponent + shift]] = next;
        powers[next] = exp[exponent];
        exponent = (exponent + j) % order;
      }
    }
  }
  return { nibbles, powers, starts };
}
