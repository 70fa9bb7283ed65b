import { assertBytes, BadInputError } from "@bitloom/core";
import { toSymbols, type Word } from "./checks.js";

/** Copies `count` bits, from bit `start` of `bytes` on, into `bits`, one an element. */
export function unpack(bytes: Uint8Array, start: number, bits: Uint8Array, count: number): Uint8Array {
  let byte = Math.floor(start / 8);
  for (let index = 0, shift = 7 - (start & 7); index < count; index++) {
    bits[index] = (bytes[byte] >> shift) & 1;
    byte += --shift >>> 31;
    shift &= 7;
  }
  return bits;
}

/** Writes the first `count` of `bits` over zeros, from bit `start` of `bytes` on. */
export function pack(bits: Uint8Array, count: number, bytes: Uint8Array, start: number): Uint8Array {
  let byte = Math.floor(start / 8);
  let filled = start & 7;
  let pending = 0;
  for (let index = 0; index < count; index++) {
    pending = (pending << 1) | bits[index];
    if (++filled < 8) continue;
    bytes[byte++] |= pending;
    pending = 0;
    filled = 0;
  }
  if (filled > 0) bytes[byte] |= pending << (8 - filled);
  return bytes;
}

/** Room for `count` bits. */
export function bytesFor(count: number): Uint8Array<ArrayBuffer> {
  return new Uint8Array(Math.ceil(count / 8));
}

export function packAll(bits: Uint8Array): Uint8Array {
  return pack(bits, bits.length, bytesFor(bits.length), 0);
}

export function unpackAll(bytes: Uint8Array, count: number = 8 * bytes.length): Uint8Array {
  return unpack(bytes, 0, new Uint8Array(count), count);
}

export function countOnes(value: number): number {
  const pairs = value - ((value >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The bits of some bytes, one an element, the most significant first. */
export function toBits(bytes: Uint8Array): Uint8Array {
  assertBytes(bytes);
  return unpackAll(bytes);
}

/** The inverse of `toBits`. Zeros fill the last byte. */
export function fromBits(bits: Word): Uint8Array {
  return packAll(toSymbols("the bits", bits, 2));
}

/** Soft values for bits that are all equally sure, but for the erased ones, which get 0. */
export function soften(
  bits: Uint8Array,
  sureness: number = 1,
  erasures: readonly number[] = [],
): Float32Array {
  const soft = new Float32Array(bits.length);
  for (let index = 0; index < bits.length; index++) soft[index] = (1 - 2 * bits[index]) * sureness;
  for (const position of erasures) soft[position] = 0;
  return soft;
}

/** A comparison of floats is a branch, which random bits defeat, so signs are read from the floats' own bits. */
export function asIntegers(soft: Float32Array): Int32Array {
  return new Int32Array(soft.buffer, soft.byteOffset, soft.length);
}

/** 1 for the bits of a float below 0. The subtraction keeps -0 from counting. */
export function isNegative(float: number): number {
  return (float & (float - 1)) >>> 31;
}

/** The likelier bit for each soft value, and 0 for an erasure. */
export function harden(soft: Float32Array, bits: Uint8Array = new Uint8Array(soft.length)): Uint8Array {
  const floats = asIntegers(soft);
  for (let index = 0; index < bits.length; index++) bits[index] = isNegative(floats[index]);
  return bits;
}

/** Soft values as the decoders take them, copied only if they have another type. */
export function toSoft(values: ArrayLike<number>, length: number = values?.length): Float32Array {
  if (typeof values !== "object" || typeof values?.length !== "number") {
    throw new BadInputError("the soft values must be an array of numbers.");
  }
  if (values.length !== length)
    throw new BadInputError(`there must be ${length} soft values, not ${values.length}.`);
  return values instanceof Float32Array ? values : Float32Array.from(values);
}

/** The error for soft values that include a NaN. */
export function notANumber(soft: Float32Array): BadInputError {
  return new BadInputError(`the soft value at position ${soft.findIndex(Number.isNaN)} is not a number.`);
}

/** The bits in which two arrays differ, among their first `count` bits. */
export function countDifferences(left: Uint8Array, right: Uint8Array, count: number): number {
  const whole = Math.floor(count / 8);
  let differences = count % 8 > 0 ? countOnes((left[whole] ^ right[whole]) >> (8 - (count % 8))) : 0;
  for (let index = 0; index < whole; index++) differences += countOnes(left[index] ^ right[index]);
  return differences;
}
