import { BadInputError, checkInteger } from "@bitloom/core";
import { checkInterval } from "../checks.js";

export const MIN_PRECISION: number = 2;
export const MAX_PRECISION: number = 52;
export const DEFAULT_PRECISION: number = 48;

/** The interval [low, high) that both sides of the t-bit coder keep, in integers of `precision` bits. */
export class Register {
  readonly precision: number;
  readonly quarter: number;
  low = 0;
  high: number;
  /** Doublings about the middle, whose bits are the opposite of the next one. */
  pending = 0;

  constructor(precision: number) {
    this.precision = checkInteger("the precision", precision, MIN_PRECISION, MAX_PRECISION);
    this.quarter = Number(1n << BigInt(precision - 2));
    this.high = 4 * this.quarter;
  }

  /** low + floor(width * count / total), in two parts so that no product passes 2^53. */
  pointAt(count: number, total: number): number {
    const width = this.high - this.low;
    const unit = Math.floor(width / total);
    return this.low + unit * count + Math.floor(((width - unit * total) * count) / total);
  }

  narrow(start: number, size: number, total: number): void {
    checkInterval(start, size, total);
    const low = this.pointAt(start, total);
    const high = this.pointAt(start + size, total);
    if (low === high) {
      throw new BadInputError(
        `a precision of ${this.precision} bits is too little for the probability ${size}/${total}. 26 bits are always enough.`,
      );
    }
    this.low = low;
    this.high = high;
  }

  /**
   * Doubles the interval if it lies in the lower, middle or upper half, and returns the quarters below that
   * half: 0, 1 or 2. Otherwise it returns -1.
   */
  expand(): number {
    const { low, high, quarter } = this;
    let quarters = -1;
    if (high <= 2 * quarter) quarters = 0;
    else if (low >= 2 * quarter) quarters = 2;
    else if (low >= quarter && high <= 3 * quarter) quarters = 1;
    else return quarters;
    this.low = 2 * (low - quarters * quarter);
    this.high = 2 * (high - quarters * quarter);
    return quarters;
  }

  /** The fewest bits that point into the interval whatever follows them. */
  ending(): readonly (0 | 1)[] {
    const reachesTop = this.high === 4 * this.quarter;
    if (this.low === 0) return reachesTop && this.pending === 0 ? [] : [0];
    if (reachesTop) return [1];
    return this.low <= this.quarter ? [0, 1] : [1, 0];
  }
}
