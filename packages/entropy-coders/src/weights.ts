import { BadInputError, LimitExceededError } from "@bitloom/core";
import { bigBitLength, Fraction, greatestCommonDivisor } from "./fraction.js";

/**
 * A count or a probability. Text such as `"1/3"` or `"0.35"` is exact. A number is taken as the simple
 * fraction that it rounds from, if there is one, so `1 / 3` is a third and `0.1` is a tenth.
 */
export type Weight = number | bigint | string | Fraction;

/** Weights by position, by key or by name. They need not sum to 1. */
export type Weights = ArrayLike<Weight> | ReadonlyMap<unknown, Weight> | Readonly<Record<string, Weight>>;

/** The symbols of some weights: a map's keys, a list's positions or an object's names. */
export type SymbolOf<Given> =
  Given extends ReadonlyMap<infer Key, Weight> ? Key : Given extends ArrayLike<Weight> ? number : string;

/** A source with exact probabilities: `counts[i] / total`, with no common factor. */
export interface Source<Letter> {
  readonly symbols: readonly Letter[];
  readonly counts: readonly bigint[];
  readonly total: bigint;
}

const MAX_SIMPLE_DENOMINATOR = 1_000_000;
/** The bits of all counts together. Many unrelated denominators make each count as long as their product. */
const MAX_TOTAL_BITS = 2 ** 28;

/** The first convergent of a number's continued fraction that rounds to it, if its denominator is small. */
function simpleFraction(value: number): Fraction | undefined {
  let [top, bottom, lastTop, lastBottom] = [1, 0, 0, 1];
  for (let rest = value; ; rest = 1 / (rest - Math.floor(rest))) {
    const whole = Math.floor(rest);
    [top, bottom, lastTop, lastBottom] = [whole * top + lastTop, whole * bottom + lastBottom, top, bottom];
    if (bottom > MAX_SIMPLE_DENOMINATOR || !Number.isSafeInteger(top)) return undefined;
    if (top / bottom === value) return new Fraction(BigInt(top), BigInt(bottom));
  }
}

function toFraction(weight: Weight, simplify: boolean): Fraction {
  const simple = simplify && typeof weight === "number" && weight > 0 ? simpleFraction(weight) : undefined;
  const fraction = simple ?? (weight instanceof Fraction ? weight : Fraction.parse(String(weight)));
  if (fraction.numerator < 0) throw new BadInputError(`a weight cannot be negative, and ${weight} is.`);
  return fraction;
}

/** The numerators over the least common denominator, or nothing if they would take too much memory. */
function overCommonDenominator(fractions: readonly Fraction[]): bigint[] | undefined {
  let common = 1n;
  for (const { denominator } of fractions) {
    if (common % denominator === 0n) continue;
    common *= denominator / greatestCommonDivisor(common, denominator);
    if (bigBitLength(common) * fractions.length > MAX_TOTAL_BITS) return undefined;
  }
  return fractions.map(({ numerator, denominator }) => numerator * (common / denominator));
}

function entriesOf(weights: Weights): [unknown, Weight][] {
  if (typeof weights !== "object" || weights === null) {
    throw new BadInputError(`weights are an array, a Map or an object, not ${weights}.`);
  }
  if (weights instanceof Map) return [...weights];
  if (!Array.isArray(weights) && !ArrayBuffer.isView(weights)) return Object.entries(weights);
  return Array.from(weights as ArrayLike<Weight>, (weight, index) => [index, weight]);
}

/** Reads weights exactly. Some may be zero, but not all. */
export function readWeights<Given extends Weights>(weights: Given): Source<SymbolOf<Given>> {
  const entries = entriesOf(weights);
  if (entries.length === 0) throw new BadInputError("there are no weights.");
  const read = (simplify: boolean): bigint[] | undefined =>
    overCommonDenominator(entries.map(([, weight]) => toFraction(weight, simplify)));
  const scaled = read(true) ?? read(false);
  if (!scaled) {
    throw new LimitExceededError(
      "the weights have too many different denominators to be added exactly. Give decimals.",
    );
  }
  const divisor = scaled.reduce((common, count) => greatestCommonDivisor(count, common), 0n);
  if (divisor === 0n) throw new BadInputError("the weights are all 0.");
  const counts = scaled.map((count) => count / divisor);
  const symbols = entries.map(([symbol]) => symbol as SymbolOf<Given>);
  return { symbols, counts, total: counts.reduce((sum, count) => sum + count) };
}

/** Reads weights for a code, in which every symbol needs a word. */
export function readSource<Given extends Weights>(weights: Given): Source<SymbolOf<Given>> {
  const source = readWeights(weights);
  const impossible = source.counts.indexOf(0n);
  if (impossible < 0) return source;
  throw new BadInputError(
    `the symbol ${showSymbol(source.symbols[impossible])} has probability zero, so it can have no codeword. Leave it out.`,
  );
}

export function showSymbol(symbol: unknown): string {
  return typeof symbol === "string" ? JSON.stringify(symbol) : String(symbol);
}

/** The positions of some counts by falling (-1) or rising (1) count. Equal ones keep their order. */
export function sortedByCount(counts: readonly bigint[], direction: 1 | -1): number[] {
  const compare = (left: bigint, right: bigint): number =>
    left < right ? -direction : left > right ? direction : 0;
  return [...counts.keys()].sort((left, right) => compare(counts[left], counts[right]));
}
