import {
  assertBytes,
  assertList,
  BadInputError,
  BadOptionsError,
  checkInteger,
  checkOptions,
  type Random,
} from "@bitloom/core";
import type { DecodeSettings } from "./decoded.js";

export function checkProbability(name: string, value: number): void {
  if (typeof value === "number" && value >= 0 && value <= 1) return;
  throw new BadOptionsError(`${name} must be a probability, from 0 to 1, not ${value}.`);
}

export const MAX_ITERATIONS: number = 1000;
/** The passes of belief propagation, unless a number is given. */
export const USUAL_ITERATIONS: number = 50;

export function checkIterations(iterations: number): void {
  checkInteger("the number of iterations", iterations, 1, MAX_ITERATIONS);
}

export function checkRandom(random: Random): void {
  if (typeof random?.float === "function") return;
  throw new BadOptionsError("a channel needs a generator: pass createRandom(seed), from @bitloom/core.");
}

/** A word or a message: one symbol an element, or a string of digits such as "1001". */
export type Word = ArrayLike<number> | string;

/** Copies a word, and refuses it unless its symbols are below `radix` and it has any `length` asked for. */
export function toSymbols(name: string, word: Word, radix: number, length?: number): Uint8Array<ArrayBuffer> {
  if (typeof word?.length !== "number")
    throw new BadInputError(`${name} must be an array or a string of digits.`);
  if (typeof word === "object") assertList(word, name);
  if (length !== undefined && word.length !== length) {
    throw new BadInputError(`${name} must have ${length} symbols, not ${word.length}.`);
  }
  if (radix === 2 && word instanceof Uint8Array && areBits(word)) return new Uint8Array(word);
  const symbols = new Uint8Array(word.length);
  for (let index = 0; index < word.length; index++) {
    const symbol = typeof word === "string" ? Number.parseInt(word[index], 36) : word[index];
    symbols[index] = symbol;
    if (symbols[index] !== symbol || symbol >= radix) {
      throw new BadInputError(
        `${name} has ${word[index]} at position ${index}, where a symbol from 0 to ${radix - 1} belongs.`,
      );
    }
  }
  return symbols;
}

/** Refuses anything but `least` to `most` bytes. */
export function checkBytes(name: string, bytes: Uint8Array, least: number, most: number): void {
  assertBytes(bytes, name);
  if (bytes.length >= least && bytes.length <= most) return;
  const range = least === most ? least : `from ${least} to ${most}`;
  throw new BadInputError(`${name} must have ${range} bytes, not ${bytes.length}.`);
}

const DECODE_SETTINGS: readonly string[] = ["erasures"];

/** The distinct erased positions, rising. `names` are all the settings that the decoder has. */
export function toErasures(
  settings: DecodeSettings,
  length: number,
  names: readonly string[] = DECODE_SETTINGS,
): number[] {
  checkOptions(settings, names);
  const { erasures } = settings;
  if (erasures === undefined) return [];
  if (typeof erasures?.[Symbol.iterator] !== "function") {
    throw new BadInputError("the erasures must be a list of positions.");
  }
  const positions = [...new Set(erasures)];
  for (const position of positions) {
    if (!Number.isInteger(position) || position < 0 || position >= length) {
      throw new BadInputError(`an erasure must be a position from 0 to ${length - 1}, not ${position}.`);
    }
  }
  return positions.sort((left, right) => left - right);
}

function areBits(bytes: Uint8Array): boolean {
  let all = 0;
  for (let index = 0; index < bytes.length; index++) all |= bytes[index];
  return all <= 1;
}

/** Refuses bytes where bits belong, one an element. */
export function checkBits(bits: Uint8Array): void {
  assertBytes(bits, "the bits");
  if (!areBits(bits))
    throw new BadInputError("the bits must each be 0 or 1. Split bytes into bits with toBits.");
}
