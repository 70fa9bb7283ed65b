import { type ExtensionField, extensionField, withInverseRoots } from "../galois/extension-field.js";
import { ErrorLocator, RootSearch } from "../galois/locator.js";
import type { ReedSolomonParameters } from "./parameters.js";

/** An array with room for a field's elements. */
export type Symbols = Uint8Array | Uint16Array;

/** What Reed-Solomon's decoder works out. All are elements of the field, and a polynomial has its constant term first. */
export interface ReedSolomonSteps {
  /** The word's values at the generator's roots. They are all 0 for a codeword. */
  readonly syndromes: number[];
  /**
   * The error locator as Berlekamp-Massey finds it: that of the erasures, and then one after each syndrome that is
   * left. There is none if the syndromes are all 0, or if the erasures are more than the parity.
   */
  readonly locators: number[][];
}

/** Reed-Solomon over any field, a word at a time. It works in the caller's arrays, and checks nothing. */
export interface SymbolCoder {
  /** Writes a message and its parity into `output`, from `offset` on. */
  encode(message: Symbols, output: Symbols, offset: number): void;
  /** Corrects a word in place. Returns the number of symbols that were wrong, or -1 with the word untouched. */
  correct(word: Symbols, erasures: readonly number[], record?: ReedSolomonSteps): number;
}

/** The value of the terms `first`, `first + stride` and so on, below `end`, at the element of this logarithm. */
function evaluate(
  { exp, log, order }: ExtensionField,
  terms: Uint16Array,
  first: number,
  stride: number,
  end: number,
  at: number,
): number {
  let sum = 0;
  for (let term = first; term < end; term += stride) sum ^= exp[log[terms[term]] + ((term * at) % order)];
  return sum;
}

/** The textbook's decoder: syndromes, Berlekamp-Massey from the erasures' locator, Chien's search, Forney's formula. */
export function symbolCoder({
  m = 8,
  polynomial,
  element,
  parity,
  firstRoot,
  rootStep,
}: ReedSolomonParameters): SymbolCoder {
  const field = extensionField(m, polynomial, element);
  const { exp, log, order } = field;
  const roots = Array.from({ length: parity }, (_, index) => (rootStep * (firstRoot + index)) % order);
  const taps = Int32Array.from(withInverseRoots(field, roots).subarray(1), (tap) => log[tap]);
  const [register, syndromes, evaluator] = [parity + 1, parity, parity].map(
    (length) => new Uint16Array(length),
  );
  const locator = new ErrorLocator(field, parity);
  const search = new RootSearch(field, parity);
  return {
    encode(message, output, offset) {
      register.fill(0);
      for (let index = 0; index < message.length; index++) {
        const factor = log[register[0] ^ message[index]];
        for (let tap = 0; tap < parity; tap++) register[tap] = register[tap + 1] ^ exp[factor + taps[tap]];
      }
      output.set(message, offset);
      output.set(register.subarray(0, parity), offset + message.length);
    },
    correct(word, erasures, record) {
      const last = word.length - 1;
      syndromes.fill(0);
      for (let index = 0; index <= last; index++) {
        for (let root = 0; root < parity; root++)
          syndromes[root] = exp[log[syndromes[root]] + roots[root]] ^ word[index];
      }
      for (let root = 0; record && root < parity; root++) record.syndromes.push(syndromes[root]);
      if (erasures.length > parity) return -1;
      if (!syndromes.some(Boolean)) return 0;

      const erased = withInverseRoots(
        field,
        erasures.map((position) => (rootStep * (last - position)) % order),
      );
      const count = locator.solve(syndromes, erased, 1, record?.locators);
      if (
        2 * count - erasures.length > parity ||
        !search.find(locator.polynomial, count, word.length, rootStep)
      )
        return -1;
      for (let degree = 0; degree < count; degree++) {
        let sum = 0;
        for (let term = 0; term <= degree; term++)
          sum ^= exp[log[locator.polynomial[term]] + log[syndromes[degree - term]]];
        evaluator[degree] = sum;
      }
      let changed = 0;
      for (const degree of search.degrees.subarray(0, count)) {
        const inverse = order - ((rootStep * degree) % order);
        const value = evaluate(field, evaluator, 0, 1, count, inverse);
        if (value === 0) continue;
        // The odd terms are x times the derivative.
        const slope = evaluate(field, locator.polynomial, 1, 2, count + 1, inverse);
        word[last - degree] ^= exp[(log[value] + order - log[slope] + firstRoot * inverse) % order];
        changed++;
      }
      return changed;
    },
  };
}
