import { assertList, type IntervalEncoder, type Model } from "@bitloom/core";
import { checkInterval, checkIsModel } from "./checks.js";

/** Far enough from underflow that one more interval, of at least 2^-24, cannot reach it. */
const RESCALE_BITS = 512;
const RESCALE = 2 ** RESCALE_BITS;

/** The coder that writes nothing, and sums the exact cost of its intervals. */
export class CostMeter implements IntervalEncoder {
  /** The probability so far is `2^-wholeBits / inverse`. A product rounds less than a sum of logarithms. */
  #inverse = 1;
  #wholeBits = 0;

  encode(start: number, size: number, total: number): void {
    checkInterval(start, size, total);
    this.#inverse *= total / size;
    if (this.#inverse < RESCALE) return;
    this.#inverse /= RESCALE;
    this.#wholeBits += RESCALE_BITS;
  }

  /** The information so far: minus the binary logarithm of the probability. */
  get bits(): number {
    return this.#wholeBits + Math.log2(this.#inverse);
  }
}

/** The information of a message under a fresh model, in bits. */
export function measureInformation(symbols: ArrayLike<number>, model: Model): number {
  assertList(symbols, "the symbols");
  checkIsModel(model);
  const meter = new CostMeter();
  for (let index = 0; index < symbols.length; index++) model.encode(symbols[index], meter);
  return meter.bits;
}
