import { BadInputError, LimitExceededError } from "@bitloom/core";
import { bigBitLength, Fraction, greatestCommonDivisor, parseRatio } from "./fraction.js";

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

/** The first convergent of a number's continued fraction that rounds to it, or is within this share of it, if its denominator is small. */
export function simpleFraction(value: number, tolerance: number = 0): Fraction | undefined {
  let [top, bottom, lastTop, lastBottom] = [1, 0, 0, 1];
  for (let rest = value; ; rest = 1 / (rest - Math.floor(rest))) {
    const whole = Math.floor(rest);
    [top, bottom, lastTop, lastBottom] = [whole * top + lastTop, whole * bottom + lastBottom, top, bottom];
    if (bottom > MAX_SIMPLE_DENOMINATOR || !Number.isSafeInteger(top)) return undefined;
    if (Math.abs(top / bottom - value) <= tolerance * value) return new Fraction(BigInt(top), BigInt(bottom));
  }
}

function toFraction(weight: Weight, simplify: boolean): ReturnType<typeof parseRatio> {
  if (typeof weight === "bigint" && weight >= 0n) return { numerator: weight, denominator: 1n };
  const simple = simplify && typeof weight === "number" && weight > 0 ? simpleFraction(weight) : undefined;
  const fraction = simple ?? (weight instanceof Fraction ? weight : parseRatio(String(weight)));
  if (fraction.numerator < 0) throw new BadInputError(`a weight cannot be negative, and ${weight} is.`);
  return fraction;
}

/** The numerators over the least common denominator, or nothing if they would take too much memory. */
function overCommonDenominator(weights: ArrayLike<Weight>, simplify: boolean): bigint[] | undefined {
  const numerators = new Array<bigint>(weights.length);
  const denominators = new Array<bigint>(weights.length);
  let common = 1n;
  for (let index = 0; index < weights.length; index++) {
    const { numerator, denominator } = toFraction(weights[index], simplify);
    numerators[index] = numerator;
    denominators[index] = denominator;
    if (common % denominator === 0n) continue;
    common *= denominator / greatestCommonDivisor(common, denominator);
    if (bigBitLength(common) * weights.length > MAX_TOTAL_BITS) return undefined;
  }
  for (let index = 0; index < weights.length; index++)
    if (denominators[index] !== common) numerators[index] *= common / denominators[index];
  return numerators;
}

function splitWeights(weights: Weights): [symbols: unknown[], weights: ArrayLike<Weight>] {
  if (typeof weights !== "object" || weights === null) {
    throw new BadInputError(`weights are an array, a Map or an object, not ${weights}.`);
  }
  if (weights instanceof Map) return [[...weights.keys()], [...weights.values()]];
  if (!Array.isArray(weights) && !ArrayBuffer.isView(weights))
    return [Object.keys(weights), Object.values(weights)];
  const list = weights as ArrayLike<Weight>;
  return [Array.from({ length: list.length }, (_, index) => index), list];
}

/** Reads weights exactly. Some may be zero, but not all. */
export function readWeights<Given extends Weights>(weights: Given): Source<SymbolOf<Given>> {
  const [symbols, list] = splitWeights(weights);
  if (symbols.length === 0) throw new BadInputError("there are no weights.");
  const scaled = overCommonDenominator(list, true) ?? overCommonDenominator(list, false);
  if (!scaled) {
    throw new LimitExceededError(
      "the weights have too many different denominators to be added exactly. Give decimals.",
    );
  }
  const divisor = scaled.reduce(
    (common, count) => (common === 1n ? common : greatestCommonDivisor(count, common)),
    0n,
  );
  if (divisor === 0n) throw new BadInputError("the weights are all 0.");
  const counts = divisor === 1n ? scaled : scaled.map((count) => count / divisor);
  return { symbols: symbols as SymbolOf<Given>[], counts, total: counts.reduce((sum, count) => sum + count) };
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
  // Doubles compare far faster, and tell all but the largest counts apart.
  const keys = new Float64Array(counts.length).map((_, index) => Number(counts[index]));
  const largest = keys.reduce((most, key) => Math.max(most, key), 0);
  if ((largest + 1) * keys.length <= Number.MAX_SAFE_INTEGER) {
    // With room for its position in each key, the built-in sort needs no function.
    const packed = keys
      .map((key, index) => (direction > 0 ? key : largest - key) * keys.length + index)
      .sort();
    return counts.map((_, rank) => packed[rank] % keys.length);
  }
  const compare = (left: number, right: number): number => {
    if (keys[left] !== keys[right]) return keys[left] < keys[right] ? -direction : direction;
    if (keys[left] <= Number.MAX_SAFE_INTEGER || counts[left] === counts[right]) return 0;
    return counts[left] < counts[right] ? -direction : direction;
  };
  return counts.map((_, index) => index).sort(compare);
}
