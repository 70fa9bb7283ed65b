import { BadInputError, BadOptionsError } from "@bitloom/core";
import { toSymbols, type Word } from "../checks.js";

/** Rows of equal length, over the integers modulo a prime. */
export type Rows = readonly Uint8Array[];

export const MAX_LENGTH: number = 512;

export function checkPrime(radix: number): void {
  const hasFactor = [2, 3, 5, 7, 11, 13].some((factor) => radix > factor && radix % factor === 0);
  if (Number.isInteger(radix) && radix >= 2 && radix < 256 && !hasFactor) return;
  throw new BadOptionsError(`the radix of a linear code must be a prime below 256, not ${radix}.`);
}

/** Copies the rows of a matrix or the words of a code, which are parameters: a fault in them is a bad option. */
export function toRows(name: string, rows: readonly Word[], radix: number): Uint8Array[] {
  if (!Array.isArray(rows) || !(rows[0]?.length > 0 && rows[0].length <= MAX_LENGTH)) {
    throw new BadOptionsError(`${name} must be an array of rows, each of 1 to ${MAX_LENGTH} symbols.`);
  }
  try {
    return rows.map((row, index) => toSymbols(`row ${index + 1} of ${name}`, row, radix, rows[0].length));
  } catch (cause) {
    throw cause instanceof BadInputError ? new BadOptionsError(cause.message, { cause }) : cause;
  }
}

/** Adds `factor` times `source` to `target`. */
export function addMultiple(target: Uint8Array, source: Uint8Array, factor: number, radix: number): void {
  if (radix === 2)
    for (let index = 0; index < target.length; index++) target[index] ^= source[index] & factor;
  else
    for (let index = 0; index < target.length; index++)
      target[index] = (target[index] + factor * source[index]) % radix;
}

export function dot(left: Uint8Array, right: Uint8Array, radix: number): number {
  let sum = 0;
  for (let index = 0; index < left.length; index++) sum += left[index] * right[index];
  return sum % radix;
}

/** A matrix in reduced form: row i has a 1 in column `pivots[i]`, where the others have 0. */
export interface Reduction {
  readonly rows: Rows;
  readonly pivots: readonly number[];
  /** Row i says which combination of the original rows row i is. */
  readonly combinations: Rows;
}

/** Gauss-Jordan elimination, which takes each pivot from the first of `columns` that will do. */
export function reduce(name: string, matrix: Rows, radix: number, columns: readonly number[]): Reduction {
  const width = columns.length;
  if (matrix.length > width) throw new BadOptionsError(`${name} is singular: it has more rows than columns.`);
  const rows = matrix.map((row, index) => {
    const widened = new Uint8Array(width + matrix.length);
    widened.set(row);
    widened[width + index] = 1;
    return widened;
  });
  const pivots = rows.map((row, index) => {
    const pivot = columns.find((column) => row[column] !== 0);
    if (pivot === undefined) {
      const fault = matrix[index].some(Boolean) ? "a combination of the rows above it" : "all zeros";
      throw new BadOptionsError(`${name} is singular: row ${index + 1} is ${fault}.`);
    }
    let inverse = 1;
    while ((inverse * row[pivot]) % radix !== 1) inverse++;
    addMultiple(row, row, inverse - 1, radix);
    for (const other of rows)
      if (other !== row && other[pivot] !== 0) addMultiple(other, row, radix - other[pivot], radix);
    return pivot;
  });
  return {
    rows: rows.map((row) => row.subarray(0, width)),
    pivots,
    combinations: rows.map((row) => row.subarray(width)),
  };
}

/** A basis of the words orthogonal to every row. It is the identity in the columns that are not pivots. */
export function nullSpace({ rows, pivots }: Reduction, radix: number): Uint8Array[] {
  const { length } = rows[0];
  const free = Array.from({ length }, (_, column) => column).filter((column) => !pivots.includes(column));
  return free.map((column) => {
    const word = new Uint8Array(length);
    word[column] = 1;
    for (const [index, pivot] of pivots.entries()) word[pivot] = (radix - rows[index][column]) % radix;
    return word;
  });
}

/**
 * Adds every combination of the rows to `word` in turn, and shows `visit` its weight. The order is a Gray
 * code's, so each step adds a single row.
 */
export function forEachCombination(
  rows: Rows,
  radix: number,
  word: Uint8Array,
  visit: (weight: number) => void,
): void {
  const counter = new Uint8Array(rows.length);
  visit(word.reduce((weight, symbol) => weight + Math.sign(symbol), 0));
  for (;;) {
    let digit = 0;
    while (digit < rows.length && ++counter[digit] === radix) counter[digit++] = 0;
    if (digit === rows.length) return;
    const row = rows[digit];
    let weight = 0;
    for (let index = 0; index < word.length; index++) {
      const sum = word[index] + row[index];
      const symbol = sum - (radix & ((radix - 1 - sum) >> 31));
      word[index] = symbol;
      weight += -symbol >>> 31;
    }
    visit(weight);
  }
}
