import { galoisKernel, strideFor } from "../galois/kernel.js";
import { ErrorLocator, NO_ERASURES } from "../galois/locator.js";
import type { CodeTables } from "./tables.js";

/** The bytes of the kernel's memory that a solver needs. */
export const SOLVER_SCRATCH: number = 512;
const VALUES_OFFSET = 160;

/**
 * Finds the errors and the erased values of words that share a length and a set of erasures.
 *
 * Multiplying the syndromes by the erasures' polynomial leaves those of the unknown errors alone (Forney's
 * syndromes). Berlekamp-Massey finds their locator, Chien's search its roots, and Forney's formula their values.
 */
export class ErrataSolver {
  /** After `solve`: the unknown errors, then the erasures, with what to add to each. */
  readonly positions: Uint8Array;
  readonly values: Uint8Array;
  readonly erasures: readonly number[];
  /** The syndromes of the word to solve, for the caller to fill. */
  readonly syndromes: Uint8Array;
  /**
   * A square matrix to apply to the syndromes. Its first rows give the erased values if there is no other
   * error; the rest give Forney's syndromes, which are all 0 in just that case.
   */
  readonly separation: Uint8Array;

  readonly #code: CodeTables;
  /** How many positions of a whole codeword these words lack. */
  readonly #skipped: number;
  readonly #erasurePolynomial: Uint8Array;
  /** Forney's syndromes. */
  readonly #modified: Uint16Array;
  readonly #locator: ErrorLocator;
  readonly #evaluator: Uint8Array;
  readonly #derivative: Uint8Array;

  /** There must be no more erasures than parity bytes. */
  constructor(code: CodeTables, length: number, erasures: readonly number[]) {
    const { field, parity, locators } = code;
    const row = (): Uint8Array => new Uint8Array(parity + 1);
    [this.positions, this.values, this.syndromes] = [row(), row(), row()];
    [this.#evaluator, this.#derivative] = [row(), row()];
    this.#modified = new Uint16Array(parity - erasures.length);
    this.#locator = new ErrorLocator(field, this.#modified.length);
    this.erasures = erasures;
    this.#code = code;
    this.#skipped = code.n - length;
    const polynomial = field.withRoots(erasures.map((position) => locators[this.#skipped + position]));
    this.#erasurePolynomial = polynomial;

    this.separation = new Uint8Array(erasures.length > 0 ? parity * parity : 0);
    for (const [index, position] of erasures.entries()) {
      // Without this erasure's factor, the polynomial cancels every erasure but it.
      const locator = locators[this.#skipped + position];
      const others = this.separation.subarray(index * parity, index * parity + erasures.length);
      for (let degree = erasures.length - 1, carry = 0; degree >= 0; degree--) {
        carry = polynomial[degree + 1] ^ field.multiply(carry, locator);
        others[degree] = carry;
      }
      const weight = field.multiply(field.evaluate(others, locator), this.#firstSyndrome(position));
      for (let degree = 0; degree < others.length; degree++)
        others[degree] = field.divide(others[degree], weight);
    }
    for (let index = erasures.length; index > 0 && index < parity; index++) {
      this.separation.set(polynomial, index * parity + index - erasures.length);
    }
  }

  /**
   * Returns the number of unknown errors, or -1 if no codeword is within reach. The arguments are
   * addresses in the kernel's memory.
   */
  solve(tables: number, constants: number, scratch: number): number {
    const { field, parity } = this.#code;
    const { exp, log } = field;
    const { erasures, syndromes, positions, values, separation } = this;
    const polynomial = this.#erasurePolynomial;
    const count = parity - erasures.length;
    for (let index = 0; index < count; index++) {
      let sum = 0;
      for (let term = 0; term < polynomial.length; term++) {
        sum ^= exp[log[polynomial[term]] + log[syndromes[index + term]]];
      }
      this.#modified[index] = sum;
    }

    const errors = this.#locator.solve(this.#modified, NO_ERASURES, 1);
    if (2 * errors > count) return -1;
    if (errors > 0 && !(this.#findRoots(errors, tables, constants, scratch) && this.#findValues(errors)))
      return -1;
    for (let index = 0; index < errors; index++) this.#subtract(positions[index], values[index]);

    for (let index = 0; index < erasures.length; index++) {
      let sum = 0;
      for (let term = 0; term < erasures.length; term++) {
        sum ^= exp[log[separation[index * parity + term]] + log[syndromes[term]]];
      }
      positions[errors + index] = erasures[index];
      values[errors + index] = sum;
    }
    for (let index = errors; index < errors + erasures.length; index++)
      this.#subtract(positions[index], values[index]);

    // The recheck: what is left are the syndromes of the corrected word.
    for (let index = 0; index < parity; index++) if (syndromes[index] !== 0) return -1;
    return errors;
  }

  #firstSyndrome(position: number): number {
    const { constants, checks, stride } = this.#code;
    return constants[checks + (this.#skipped + position) * stride];
  }

  /** Takes an error's share out of the syndromes. */
  #subtract(position: number, value: number): void {
    const { constants, checks, stride, parity, field } = this.#code;
    const { exp, log } = field;
    const { syndromes } = this;
    const row = checks + (this.#skipped + position) * stride;
    const shift = log[value];
    for (let index = 0; index < parity; index++) syndromes[index] ^= exp[log[constants[row + index]] + shift];
  }

  /** Chien's search, at every position at once. There must be a root for each error. */
  #findRoots(errors: number, tables: number, constants: number, scratch: number): boolean {
    const { n, inversePowers } = this.#code;
    const { bytes, exports } = galoisKernel();
    const length = n - this.#skipped;
    const results = scratch + VALUES_OFFSET;
    for (let term = 0; term <= errors; term++) bytes[scratch + term] = this.#locator.polynomial[term];
    const powers = constants + inversePowers + this.#skipped;
    exports.multiply(tables, scratch, 0, 1, 1, errors + 1, powers, results, strideFor(n), length);
    let found = 0;
    for (let position = 0; position < length; position++) {
      if (bytes[results + position] === 0) this.positions[found++] = position;
    }
    return found === errors;
  }

  /** Forney's formula. It fails if a root falls on an erasure. */
  #findValues(errors: number): boolean {
    const { field, locators } = this.#code;
    const { exp, log } = field;
    const locator = this.#locator.polynomial;
    const evaluator = this.#evaluator;
    const derivative = this.#derivative;
    for (let degree = 0; degree < errors; degree++) {
      let sum = 0;
      for (let term = 0; term <= degree; term++)
        sum ^= exp[log[locator[term]] + log[this.#modified[degree - term]]];
      evaluator[degree] = sum;
      // In characteristic 2 the derivative has only even powers, so it is kept as a polynomial in the square.
      if (degree % 2 === 0) derivative[degree >> 1] = locator[degree + 1];
    }
    for (let index = 0; index < errors; index++) {
      const position = this.positions[index];
      const point = locators[this.#skipped + position];
      const inverse = field.divide(1, point);
      const slope = field.evaluate(derivative, field.multiply(inverse, inverse), (errors + 1) >> 1);
      const weight = field.multiply(
        field.evaluate(this.#erasurePolynomial, point),
        this.#firstSyndrome(position),
      );
      const divisor = field.multiply(slope, weight);
      if (divisor === 0) return false;
      this.values[index] = field.divide(
        field.multiply(point, field.evaluate(evaluator, inverse, errors)),
        divisor,
      );
    }
    return true;
  }
}

const solvers: WeakMap<CodeTables, { readonly key: string; readonly solver: ErrataSolver }> = new WeakMap();

/** A solver for words of this length. The last one is kept, since runs of words share their erasures. */
export function solverFor(code: CodeTables, length: number, erasures: readonly number[]): ErrataSolver {
  const key = `${length}:${erasures}`;
  let last = solvers.get(code);
  if (last?.key !== key) {
    last = { key, solver: new ErrataSolver(code, length, erasures) };
    solvers.set(code, last);
  }
  return last.solver;
}
