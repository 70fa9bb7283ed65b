import { type ExtensionField, withInverseRoots } from "../galois/extension-field.js";

/** A narrow-sense BCH code that can correct `t` errors, and how many check bits it has. */
export interface BchSize {
  readonly t: number;
  readonly checkBits: number;
}

/** The exponents of an element's conjugates: e, 2e, 4e and so on. It is empty unless e is the least of them. */
function conjugates(exponent: number, order: number): number[] {
  const coset = [exponent];
  for (let next = (2 * exponent) % order; next !== exponent; next = (2 * next) % order) {
    if (next < exponent) return [];
    coset.push(next);
  }
  return coset;
}

/** Every size that a field offers, rising. Where several t have one generator, the largest stands for them. */
export function bchSizes(order: number): BchSize[] {
  const sizes: BchSize[] = [];
  for (let t = 1, checkBits = 0; 2 * t < order; t++) {
    const added = conjugates(2 * t - 1, order).length;
    if (added === 0) sizes.pop();
    checkBits += added;
    sizes.push({ t, checkBits });
  }
  return sizes;
}

/** The least binary polynomial that has the first 2t powers of the primitive element as roots. */
export function bchGenerator(field: ExtensionField, t: number): bigint {
  let generator = 1n;
  for (let exponent = 1; exponent < 2 * t; exponent += 2) {
    const minimal = withInverseRoots(field, conjugates(exponent, field.order));
    const factor = generator;
    generator = minimal.reduce((product, bit) => (product << 1n) ^ (bit ? factor : 0n), 0n);
  }
  return generator;
}
