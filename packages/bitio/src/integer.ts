import { BadInputError } from "@bitloom/core";

/** An integer of any size. Inside this package it is a bigint only when a number cannot hold it exactly. */
export type Integer = number | bigint;

export const TWO_TO_32: number = 4_294_967_296;
/** The widest field that a number holds exactly. */
export const MAX_FIELD_BITS: number = 53;

const MAX_SHOWN = 40;

/** A value as an error message names it. */
export function show(value: unknown): string {
  if (typeof value === "bigint" && bitLength(value < 0 ? -value : value) > 4 * MAX_SHOWN) {
    return `a${value < 0 ? " negative" : "n"} integer of ${bitLength(value < 0 ? -value : value)} bits`;
  }
  return typeof value === "string" ? JSON.stringify(value.slice(0, MAX_SHOWN)) : String(value);
}

/** The same integer, as a number if that is exact. */
export function narrow(value: bigint): Integer {
  const small = Number(value);
  return Number.isSafeInteger(small) ? small : value;
}

/** Refuses anything but an exact integer. `user` names what needs it. */
export function toInteger(value: unknown, user: string): Integer {
  if (Number.isSafeInteger(value)) return (value as number) + 0;
  if (typeof value === "bigint") return narrow(value);
  const hint = Number.isInteger(value) ? " A number beyond 2^53 - 1 is not exact: pass a bigint." : "";
  throw new BadInputError(`${user} takes integers, not ${show(value)}.${hint}`);
}

/** Refuses a size that is not a natural number. */
export function checkByteCount(count: number): number {
  if (Number.isSafeInteger(count) && count >= 0) return count;
  throw new BadInputError(`${show(count)} is not a number of bytes.`);
}

/** The number of binary digits of a natural number. Zero has none. */
export function bitLength(value: Integer): number {
  if (typeof value === "number") {
    return value < TWO_TO_32 ? 32 - Math.clz32(value) : 64 - Math.clz32(value / TWO_TO_32);
  }
  const hex = value.toString(16);
  return 4 * (hex.length - 1) + bitLength(Number.parseInt(hex[0], 16));
}

/** 2^exponent, without `Math.pow` for the common small ones. */
export function powerOfTwo(exponent: number): number {
  return exponent < 31 ? 1 << exponent : 2 ** exponent;
}

/** `value * factor + addend`, exactly. The product must not be negative. */
export function multiplyAdd(value: Integer, factor: number, addend: Integer): Integer {
  if (typeof value === "number" && typeof addend === "number") {
    const product = value * factor;
    if (product <= Number.MAX_SAFE_INTEGER && product + addend <= Number.MAX_SAFE_INTEGER) {
      return product + addend;
    }
  }
  return narrow(BigInt(value) * BigInt(factor) + BigInt(addend));
}

/** The quotient of a natural number, rounded down. */
export function quotient(value: Integer, divisor: number): Integer {
  return typeof value === "number" ? Math.floor(value / divisor) : narrow(value / BigInt(divisor));
}

export function remainder(value: Integer, divisor: number): number {
  return typeof value === "number" ? value % divisor : Number(value % BigInt(divisor));
}
