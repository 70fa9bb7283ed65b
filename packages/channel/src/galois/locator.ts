import type { ExtensionField } from "./extension-field.js";
import type { GaloisField } from "./field.js";

/** The locator of no erasures. */
export const NO_ERASURES: readonly number[] = [1];

/** Finds the error locator, whose roots are the inverses of the wrong positions' elements. */
export class ErrorLocator {
  /** The locator, its constant term first. */
  readonly polynomial: Uint16Array;
  readonly #field: ExtensionField | GaloisField;
  readonly #previous: Uint16Array;
  readonly #spare: Uint16Array;

  /** @param count the number of syndromes */
  constructor(field: ExtensionField | GaloisField, count: number) {
    this.polynomial = new Uint16Array(count + 1);
    this.#previous = new Uint16Array(count + 1);
    this.#spare = new Uint16Array(count + 1);
    this.#field = field;
  }

  /**
   * Berlekamp-Massey: the shortest recurrence that the syndromes obey. Returns its length.
   *
   * @param erased the erasures' locator, to start from
   * @param stride 2 for a binary code, in which every other step finds nothing
   * @param record gets the locator before each syndrome, and at the end
   */
  solve(syndromes: Uint16Array, erased: ArrayLike<number>, stride: number, record?: number[][]): number {
    const { exp, log, order } = this.#field;
    const locator = this.polynomial;
    let previous = this.#previous;
    let spare = this.#spare;
    const erasures = erased.length - 1;
    for (let term = 0; term < locator.length; term++)
      locator[term] = previous[term] = term <= erasures ? erased[term] : 0;
    let length = erasures;
    let previousLength = erasures;
    let previousMiss = 0;
    for (let step = erasures, gap = 1; step < syndromes.length; step += stride, gap += stride) {
      record?.push(Array.from(locator.subarray(0, length + 1)));
      let miss = syndromes[step];
      for (let term = 1; term <= length; term++)
        miss ^= exp[log[locator[term]] + log[syndromes[step - term]]];
      if (miss === 0) continue;
      const grows = 2 * length <= step + erasures;
      if (grows) for (let term = 0; term <= length; term++) spare[term] = locator[term];
      const ratio = log[miss] - previousMiss;
      const shift = ratio + (order & (ratio >> 31));
      for (let term = 0; term <= previousLength; term++)
        locator[term + gap] ^= exp[log[previous[term]] + shift];
      if (!grows) continue;
      const free = previous;
      previous = spare;
      spare = free;
      previousLength = length;
      previousMiss = log[miss];
      length = step + 1 + erasures - length;
      gap = 0;
    }
    record?.push(Array.from(locator.subarray(0, length + 1)));
    return length;
  }
}

/** Chien's search for the roots of an error locator. */
export class RootSearch {
  /** After `find`: the degree in the codeword of each wrong symbol, rising. */
  readonly degrees: Int32Array;
  readonly #field: ExtensionField;
  readonly #exponents: Int32Array;
  readonly #strides: Int32Array;

  /** @param count the most roots */
  constructor(field: ExtensionField, count: number) {
    [this.degrees, this.#exponents, this.#strides] = [0, 1, 2].map(() => new Int32Array(count));
    this.#field = field;
  }

  /**
   * Searches among the degrees below `n`. Says whether the locator has as many roots there as its length.
   *
   * @param step the logarithm of the element for degree 1
   */
  find(locator: Uint16Array, length: number, n: number, step: number): boolean {
    const { exp, log, order } = this.#field;
    const [exponents, strides] = [this.#exponents, this.#strides];
    let terms = 0;
    for (let term = 1; term <= length; term++) {
      if (locator[term] === 0) continue;
      exponents[terms] = log[locator[term]];
      strides[terms++] = (term * step) % order;
    }
    let found = 0;
    for (let degree = 0; degree < n && found < length; degree++) {
      let sum = 1;
      for (let term = 0; term < terms; term++) {
        sum ^= exp[exponents[term]];
        const next = exponents[term] - strides[term];
        exponents[term] = next + (order & (next >> 31));
      }
      if (sum === 0) this.degrees[found++] = degree;
    }
    return found === length;
  }
}
