import { checkChoice, checkOptions } from "@bitloom/core";
import { checkInteger, checkNonNegative } from "./parameters.js";

/** The universal codes whose rates the textbook bounds, by its formulas (2.13), (2.20), (2.28) and (2.36). */
export type UniversalMethod = "two-pass" | "enumerative" | "adaptive" | "monotone";

/** A memoryless source, and how many of its letters are coded. */
export interface CodedSource {
  /** In bits a letter. */
  readonly entropy: number;
  readonly alphabetSize: number;
  readonly length: number;
}

const BOUNDS: Readonly<Record<UniversalMethod, (source: CodedSource) => number>> = {
  "two-pass": ({ alphabetSize: size, length }) => 1 + (size * Math.log2(size) + 3 * size - 1) / length,
  enumerative: ({ alphabetSize, length }) => ((alphabetSize - 1) * Math.log2(length + 1)) / (2 * length),
  adaptive: ({ alphabetSize, length }) => (alphabetSize * Math.log2(length + 1)) / (2 * length),
  monotone: ({ entropy }) => 2 * Math.log2(1 + entropy) + 2,
};

/**
 * The most bits a letter that a method spends above the entropy, on average. For `enumerative` and `adaptive`,
 * K / length must be added, where K depends on the source but not on the length.
 *
 * @example redundancyBound("monotone", { entropy: 3, alphabetSize: 256, length: 50 }) // 6
 */
export function redundancyBound(method: UniversalMethod, source: CodedSource): number {
  checkChoice("the method", method, Object.keys(BOUNDS));
  checkNonNegative(checkOptions(source).entropy, "the entropy");
  checkInteger(source.alphabetSize, "the alphabet's size", 1);
  checkInteger(source.length, "the length", 1);
  return BOUNDS[method](source);
}
