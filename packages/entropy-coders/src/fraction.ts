import { BadInputError } from "@bitloom/core";

const FRACTION = /^([-+]?\d+)\s*\/\s*(\d+)$/;
const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([-+]?\d{1,3}))?\s*(%?)$/i;

export function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  let larger = first < 0 ? -first : first;
  for (let smaller = second; smaller > 0n; ) {
    const rest = larger % smaller;
    larger = smaller;
    smaller = rest;
  }
  return larger;
}

/** The number of binary digits of a positive integer. */
export function bigBitLength(value: bigint): number {
  const hex = value.toString(16);
  return 4 * hex.length + 28 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** The quotient of two integers that may each be too large for a double. */
export function divideToNumber(numerator: bigint, denominator: bigint): number {
  const [top, bottom] = [Number(numerator), Number(denominator)];
  if (Number.isSafeInteger(top) && Number.isSafeInteger(bottom)) return top / bottom;
  if (numerator < 0) return -divideToNumber(-numerator, denominator);
  const shift = 64 + bigBitLength(denominator) - bigBitLength(numerator);
  // In two steps, since 2^-shift alone may be out of range where the result is not.
  return (Number((numerator << BigInt(shift)) / denominator) / 2 ** 64) * 2 ** (64 - shift);
}

const powersOfTen: bigint[] = [];
const CACHED_POWERS = 64;

function powerOfTen(exponent: number): bigint {
  if (exponent >= CACHED_POWERS) return 10n ** BigInt(exponent);
  powersOfTen[exponent] ??= 10n ** BigInt(exponent);
  return powersOfTen[exponent];
}

/** Reads a number as `Fraction.parse` does, but leaves a decimal over its power of ten, which is far quicker. */
export function parseRatio(text: string): Pick<Fraction, "numerator" | "denominator"> {
  const trimmed = String(text).trim();
  const decimal = DECIMAL.exec(trimmed);
  if (!decimal) {
    const [, top, bottom] = FRACTION.exec(trimmed) ?? [];
    if (top && BigInt(bottom) > 0) return new Fraction(BigInt(top), BigInt(bottom));
    throw new BadInputError(`"${text}" is not a number. Write it like 3, 0.25 or 1/3.`);
  }
  const digits = BigInt(decimal[1] + decimal[2] + decimal[3]);
  const power = Number(decimal[4] ?? 0) - decimal[3].length - (decimal[5] ? 2 : 0);
  return {
    numerator: power > 0 ? digits * powerOfTen(power) : digits,
    denominator: powerOfTen(Math.max(0, -power)),
  };
}

/** An exact rational number, in lowest terms. In arithmetic and comparisons it acts as the nearest double. */
export class Fraction {
  readonly numerator: bigint;
  /** Always positive. */
  readonly denominator: bigint;

  constructor(numerator: bigint, denominator: bigint = 1n) {
    if (typeof numerator !== "bigint" || typeof denominator !== "bigint" || denominator <= 0) {
      throw new BadInputError(`${numerator}/${denominator} is not a bigint over a positive bigint.`);
    }
    const divisor = greatestCommonDivisor(numerator, denominator);
    this.numerator = numerator / divisor;
    this.denominator = denominator / divisor;
  }

  /** Reads `3`, `0.35`, `1e-6`, `25%` or `1/3`, exactly. */
  static parse(text: string): Fraction {
    const { numerator, denominator } = parseRatio(text);
    return new Fraction(numerator, denominator);
  }

  valueOf(): number {
    return divideToNumber(this.numerator, this.denominator);
  }

  /** `3/4`, or `1` for a whole number. */
  toString(): string {
    return this.denominator === 1n ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }

  toJSON(): string {
    return this.toString();
  }
}
