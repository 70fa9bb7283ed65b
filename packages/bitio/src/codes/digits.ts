// Both conversions halve a large number again and again, where one digit at a time would take quadratic time.
import { bitLength, type Integer, multiplyAdd, narrow } from "../integer.js";

const SHORT = 16;

/** The digits of a natural number, the most significant first. Zero has none. */
export function toDigits(value: Integer, radix: number): number[] {
  if (typeof value === "number") {
    const digits: number[] = [];
    for (let rest = value; rest > 0; rest = Math.floor(rest / radix)) digits.push(rest % radix);
    return digits.reverse();
  }
  const lowCount = Math.floor(bitLength(value) / Math.log2(radix) / 2);
  const scale = BigInt(radix) ** BigInt(lowCount);
  const low = toDigits(narrow(value % scale), radix);
  return toDigits(narrow(value / scale), radix).concat(new Array<number>(lowCount - low.length).fill(0), low);
}

/** Reverses `toDigits`. */
export function fromDigits(digits: readonly number[], radix: number): Integer {
  if (digits.length <= SHORT)
    return digits.reduce<Integer>((value, digit) => multiplyAdd(value, radix, digit), 0);
  const lowCount = digits.length >> 1;
  const high = BigInt(fromDigits(digits.slice(0, -lowCount), radix));
  return narrow(
    high * BigInt(radix) ** BigInt(lowCount) + BigInt(fromDigits(digits.slice(-lowCount), radix)),
  );
}
