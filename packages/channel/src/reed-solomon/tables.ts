import { type GaloisField, galoisField } from "../galois/field.js";
import { strideFor } from "../galois/kernel.js";
import { checkedParameters, type ReedSolomonParameters, type ReedSolomonSettings } from "./parameters.js";

/** Translates bytes to and from field elements. Both maps are linear. */
export interface Basis {
  readonly toField: Uint8Array;
  readonly fromField: Uint8Array;
}

/**
 * A code as three matrices, so that encoding, syndromes and the search for roots are each one product.
 * Position i of a whole codeword is the coefficient of degree n - 1 - i; a shorter word takes the last positions.
 */
export interface CodeTables extends ReedSolomonParameters {
  readonly field: GaloisField;
  readonly basis: Basis | undefined;
  /** The element that stands for each position. */
  readonly locators: Uint8Array;
  /** The matrices. It starts with a row for each data position: the parity that a 1 there gives. */
  readonly constants: Uint8Array;
  /** Where the check matrix starts. It has a row for each position: the syndromes that a 1 there gives. */
  readonly checks: number;
  /** The distance between rows in those two. */
  readonly stride: number;
  /** Where the last starts. Its row d has each position's locator to the power -d. */
  readonly inversePowers: number;
}

export function buildTables(settings: ReedSolomonSettings): CodeTables {
  const parameters = checkedParameters(settings);
  const { n, parity, firstRoot, rootStep } = parameters;
  const field = galoisField(parameters.polynomial);
  const stride = strideFor(parity);
  const checks = (n - parity) * stride;
  const inversePowers = checks + n * stride;
  const constants = new Uint8Array(inversePowers + ((parity >> 1) + 1) * strideFor(n));

  const roots = Array.from({ length: parity }, (_, index) => field.power(rootStep * (firstRoot + index)));
  const generator = field.withRoots(roots).subarray(0, parity).reverse();
  // Each row is the one below it times x, modulo the generator.
  constants.set(generator, checks - stride);
  for (let row = checks - 2 * stride; row >= 0; row -= stride) {
    const below = row + stride;
    for (let index = 0; index < parity; index++) {
      const shifted = index + 1 < parity ? constants[below + index + 1] : 0;
      constants[row + index] = shifted ^ field.multiply(constants[below], generator[index]);
    }
  }

  const locators = new Uint8Array(n);
  for (let position = 0; position < n; position++) {
    const exponent = rootStep * (n - 1 - position);
    locators[position] = field.power(exponent);
    for (let index = 0; index < parity; index++) {
      constants[checks + position * stride + index] = field.power(exponent * (firstRoot + index));
    }
    for (let degree = 0; degree <= parity >> 1; degree++) {
      constants[inversePowers + degree * strideFor(n) + position] = field.power(-exponent * degree);
    }
  }
  const basis = parameters.dualBasis ? dualBasis(field) : undefined;
  return { ...parameters, field, basis, locators, constants, checks, stride, inversePowers };
}

const DUAL_BASIS_EXPONENT = 117;

/** In CCSDS's basis, bit i of an element z, from the top, is the trace of z x^(117 i). */
function dualBasis(field: GaloisField): Basis {
  const trace = (element: number): number => {
    let sum = 0;
    for (let step = 0, term = element; step < 8; step++, term = field.multiply(term, term)) sum ^= term;
    return sum;
  };
  const toField = new Uint8Array(256);
  const fromField = new Uint8Array(256);
  for (let element = 0; element < 256; element++) {
    for (let bit = 0; bit < 8; bit++) {
      fromField[element] |=
        trace(field.multiply(element, field.power(DUAL_BASIS_EXPONENT * bit))) << (7 - bit);
    }
    toField[fromField[element]] = element;
  }
  return { toField, fromField };
}

/** Replaces `count` bytes by their entries in a table, if there is one. */
export function translate(
  bytes: Uint8Array,
  start: number,
  count: number,
  table: Uint8Array | undefined,
): void {
  if (table) for (let index = start; index < start + count; index++) bytes[index] = table[bytes[index]];
}
