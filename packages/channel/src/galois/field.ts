import { BadOptionsError } from "@bitloom/core";

/** The logarithm given to 0. Any sum that includes it falls in the zeros at the end of `exp`. */
const LOG_OF_ZERO = 511;

/** GF(256): polynomials over GF(2) modulo a primitive one, in which x (the element 2) generates the rest. */
export class GaloisField {
  /** The number of elements other than 0. */
  readonly order: number = 255;
  /** `exp[log[a] + log[b]]` is the product of any two elements, 0 included. */
  readonly exp: Uint8Array = new Uint8Array(2 * LOG_OF_ZERO + 1);
  readonly log: Uint16Array = new Uint16Array(256).fill(LOG_OF_ZERO);
  /** For each factor, its products with the 16 low half-bytes and then with the 16 high ones. */
  readonly halfByteProducts: Uint8Array = new Uint8Array(256 * 32);

  constructor(polynomial: number) {
    const fault = polynomialFault(polynomial);
    if (fault) throw new BadOptionsError(fault);
    for (let power = 0, element = 1; power < 255; power++, element = timesX(element, polynomial)) {
      this.exp[power] = element;
      this.exp[power + 255] = element;
      this.log[element] = power;
    }
    for (let index = 0; index < this.halfByteProducts.length; index++) {
      this.halfByteProducts[index] = this.multiply(index >> 5, (index & 15) << (index & 16 ? 4 : 0));
    }
  }

  multiply(left: number, right: number): number {
    return this.exp[this.log[left] + this.log[right]];
  }

  /** The divisor must not be 0. */
  divide(dividend: number, divisor: number): number {
    return this.exp[this.log[dividend] + 255 - this.log[divisor]];
  }

  /** x to any integer power. */
  power(exponent: number): number {
    return this.exp[((exponent % 255) + 255) % 255];
  }

  /** The monic polynomial with these roots, its constant term first. */
  withRoots(roots: readonly number[]): Uint8Array {
    const polynomial = new Uint8Array(roots.length + 1);
    polynomial[0] = 1;
    for (const [count, root] of roots.entries()) {
      for (let degree = count + 1; degree >= 0; degree--) {
        polynomial[degree] =
          this.multiply(polynomial[degree], root) ^ (degree > 0 ? polynomial[degree - 1] : 0);
      }
    }
    return polynomial;
  }

  /** The value at `point` of the first `terms` terms of a polynomial, its constant term first. */
  evaluate(polynomial: Uint8Array, point: number, terms: number = polynomial.length): number {
    const { exp, log } = this;
    const shift = log[point];
    let value = 0;
    for (let degree = terms - 1; degree >= 0; degree--) value = exp[log[value] + shift] ^ polynomial[degree];
    return value;
  }
}

function timesX(element: number, polynomial: number): number {
  return (element << 1) ^ (element & 0x80 ? polynomial : 0);
}

/** Why a polynomial does not define GF(256), if it does not. */
function polynomialFault(polynomial: number): string | undefined {
  if (!Number.isInteger(polynomial) || polynomial < 0x100 || polynomial > 0x1ff) {
    return `the field polynomial must have degree 8 (0x100 to 0x1ff), not be ${polynomial}. For another degree, give m.`;
  }
  let order = 1;
  for (let element = 2; element !== 1 && order < 256; order++) element = timesX(element, polynomial);
  if (order === 255) return undefined;
  const reason = order < 255 ? `the powers of x repeat after ${order} of the 255 elements` : "x divides it";
  return `the field polynomial 0x${polynomial.toString(16)} is not primitive: ${reason}. Try 0x11d, or give a primitive element.`;
}

const fields: Map<number, GaloisField> = new Map();

/** The field of a polynomial. There are only 16, so each is built once. */
export function galoisField(polynomial: number): GaloisField {
  const field = fields.get(polynomial) ?? new GaloisField(polynomial);
  fields.set(polynomial, field);
  return field;
}
