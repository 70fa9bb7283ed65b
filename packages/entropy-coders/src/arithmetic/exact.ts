// Arithmetic coding in exact rationals. Its numbers grow with the message, so its time is quadratic.
import {
  BadInputError,
  CorruptDataError,
  type IntervalDecoder,
  type IntervalEncoder,
  TruncatedDataError,
} from "@bitloom/core";
import { checkInterval, checkTotal, symbolsOf } from "../checks.js";
import { Fraction } from "../fraction.js";
import { unknownSymbol } from "../prefix/prefix-code.js";
import { leadingDigits } from "../prefix/shannon.js";
import { readWeights, type SymbolOf, showSymbol, type Weights } from "../weights.js";

/** The interval from `low / scale`, `width / scale` wide. */
class ExactInterval {
  low = 0n;
  width = 1n;
  scale = 1n;

  narrow(start: bigint, size: bigint, total: bigint): void {
    this.low = this.low * total + this.width * start;
    this.width *= size;
    this.scale *= total;
  }

  /** The first ceil(-log G) + 1 bits of F + G/2. */
  word(): string {
    return leadingDigits(2n * this.low + this.width, this.width, 2n * this.scale, ["0", "1"]);
  }
}

/** The arithmetic coder of the definition: F += q(x) G, then G *= p(x), from F = 0 and G = 1. */
export class ExactArithmeticEncoder implements IntervalEncoder {
  readonly #interval = new ExactInterval();

  encode(start: number, size: number, total: number): void {
    checkInterval(start, size, total);
    this.#interval.narrow(BigInt(start), BigInt(size), BigInt(total));
  }

  /** The codeword of the intervals so far, as a string of bits. */
  finish(): string {
    return this.#interval.word();
  }
}

/** Reads a string of bits that starts with the codeword of an `ExactArithmeticEncoder`. */
export class ExactArithmeticDecoder implements IntervalDecoder {
  readonly #bits: string;
  readonly #interval = new ExactInterval();
  /** Where the bits point within the interval, as a fraction of it. */
  #offset: bigint;
  #width: bigint;

  constructor(bits: string) {
    if (typeof bits !== "string" || /[^01]/.test(bits))
      throw new BadInputError(`${showSymbol(bits)} is not a string of bits.`);
    this.#bits = bits;
    this.#offset = BigInt(`0b0${bits}`);
    this.#width = 1n << BigInt(bits.length);
  }

  target(total: number): number {
    checkTotal(total);
    return Number((this.#offset * BigInt(total)) / this.#width);
  }

  consume(start: number, size: number, total: number): void {
    checkInterval(start, size, total);
    this.#interval.narrow(BigInt(start), BigInt(size), BigInt(total));
    this.#offset = this.#offset * BigInt(total) - this.#width * BigInt(start);
    this.#width *= BigInt(size);
    if (this.#offset < 0 || this.#offset >= this.#width)
      throw new CorruptDataError("the interval does not hold the target.");
  }

  /** Checks that the bits start with the codeword of what was decoded, and returns its length. */
  finish(): number {
    const word = this.#interval.word();
    if (this.#bits.startsWith(word)) return word.length;
    if (word.length > this.#bits.length) throw new TruncatedDataError("the arithmetic code ends too early.");
    throw new CorruptDataError("the arithmetic code is damaged, or was made with another model.");
  }
}

/**
 * The exact interval and codeword of a message from a memoryless source, whose weights may be any fractions.
 *
 * @example exactArithmeticCode("bcbab", { a: 0.1, b: 0.6, c: 0.3 }).word // "100010101"
 */
export function exactArithmeticCode<Given extends Weights>(
  message: Iterable<SymbolOf<Given>>,
  weights: Given,
): { low: Fraction; width: Fraction; word: string } {
  const { symbols, counts, total } = readWeights(weights);
  const starts = [0n];
  for (const [index, count] of counts.entries()) starts.push(starts[index] + count);
  const indexOf = new Map(symbols.map((symbol, index) => [symbol, index]));
  const interval = new ExactInterval();
  for (const symbol of symbolsOf(message)) {
    const index = indexOf.get(symbol) ?? unknownSymbol(symbol);
    if (counts[index] === 0n)
      throw new BadInputError(
        `the symbol ${showSymbol(symbol)} has probability zero, so it cannot be coded.`,
      );
    interval.narrow(starts[index], counts[index], total);
  }
  const { low, width, scale } = interval;
  return { low: new Fraction(low, scale), width: new Fraction(width, scale), word: interval.word() };
}
