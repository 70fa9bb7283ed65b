import { BadOptionsError, checkInteger } from "@bitloom/core";

export const MAX_FIELD_BITS: number = 16;

/** The textbooks' primitive polynomial for each m from 2 on. */
const USUAL_POLYNOMIALS = [
  0x7, 0xb, 0x13, 0x25, 0x43, 0x89, 0x11d, 0x211, 0x409, 0x805, 0x1053, 0x201b, 0x4443, 0x8003, 0x1100b,
];

export function usualPolynomial(m: number): number {
  return USUAL_POLYNOMIALS[m - 2];
}

/** GF(2^m) for any m up to 16. `GaloisField` is the one for bytes, with the tables that its kernel needs. */
export interface ExtensionField {
  /** The number of elements other than 0. */
  readonly order: number;
  /** `exp[log[a] + log[b]]` is the product of any two elements, 0 included, whose logarithm is twice the order. */
  readonly exp: Uint16Array;
  readonly log: Int32Array;
}

/** The powers of an element until they repeat or have been `order` in number. */
function powersOf(element: number, polynomial: number, m: number): number[] {
  const powers = [1];
  while (powers.length < 2 ** m) {
    let product = 0;
    for (let factor = powers[powers.length - 1], rest = element; rest > 0; rest >>= 1) {
      if (rest & 1) product ^= factor;
      factor = (factor << 1) ^ (factor >> (m - 1) ? polynomial : 0);
    }
    if (product === 1) break;
    powers.push(product);
  }
  return powers;
}

/** Primitive elements are never rare, so a polynomial with none among the first few is reducible. */
const SEARCHED_ELEMENTS = 64;

/** @param element the base of the logarithms, which must generate the field; x if absent */
export function extensionField(m: number, polynomial: number, element: number = 2): ExtensionField {
  const order = 2 ** m - 1;
  const usual = `0x${usualPolynomial(m).toString(16)}`;
  if (!Number.isInteger(polynomial) || polynomial <= order || polynomial > 2 * order + 1)
    throw new BadOptionsError(
      `with m=${m}, the field polynomial must have degree ${m}, like ${usual}, not be ${polynomial}.`,
    );
  checkInteger("the primitive element", element, 2, order);
  const powers = powersOf(element, polynomial, m);
  if (powers.length !== order) {
    const others = Array.from({ length: Math.min(order - 1, SEARCHED_ELEMENTS) }, (_, index) => index + 2);
    const other = others.find((candidate) => powersOf(candidate, polynomial, m).length === order);
    const name = `0x${polynomial.toString(16)}`;
    throw new BadOptionsError(
      other === undefined
        ? `the polynomial ${name} has factors, so it makes no field. Try ${usual}.`
        : `the element ${element} is not primitive modulo ${name}. Try element=${other}, or the polynomial ${usual}.`,
    );
  }
  const exp = new Uint16Array(4 * order + 1);
  exp.set(powers);
  exp.set(powers, order);
  const log = new Int32Array(order + 1).fill(2 * order);
  for (let power = 0; power < order; power++) log[powers[power]] = power;
  return { order, exp, log };
}

/** The product of the factors 1 + a x, for the elements a that have these logarithms. Its constant term is first. */
export function withInverseRoots({ exp, log }: ExtensionField, exponents: readonly number[]): Uint16Array {
  const product = new Uint16Array(exponents.length + 1);
  product[0] = 1;
  for (const [count, exponent] of exponents.entries()) {
    for (let degree = count + 1; degree > 0; degree--)
      product[degree] ^= exp[log[product[degree - 1]] + exponent];
  }
  return product;
}
