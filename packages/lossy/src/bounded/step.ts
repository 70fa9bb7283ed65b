import { MAX_INDEX } from "../tokens.js";
import type { NumberFormat } from "./number-types.js";

const SAMPLE_SIZE = 512;
const SIGNIFICANT_BITS = [53, 12, 8, 6, 5, 4, 3, 2, 1];

/** Whether |value - decoded| <= error as real numbers. The rounded difference decides unless it equals the error. */
function isWithin(value: number, decoded: number, error: number): boolean {
  const difference = value - decoded;
  if (Math.abs(difference) !== error) return Math.abs(difference) < error;
  if (error === 0) return Object.is(value, decoded);
  // Knuth's two-sum gives what the subtraction rounded away.
  const part = difference - value;
  const lost = value - (difference - part) - (decoded + part);
  return difference > 0 ? lost <= 0 : lost >= 0;
}

/** The number of steps to a value, or NaN if what the decoder would make of that is not within the error. */
export function indexOf(value: number, step: number, error: number, format: NumberFormat): number {
  // Adding 0 turns -0 into the 0 that the decoder will have.
  const index = Math.round(value / step) + 0;
  return Math.abs(index) <= MAX_INDEX && isWithin(value, format.round(index * step), error)
    ? index
    : Number.NaN;
}

/** Rounds a positive number down to so many significant bits. */
function truncate(value: number, bits: number): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  const dropped = BigInt(53 - bits);
  view.setBigUint64(0, (view.getBigUint64(0) >> dropped) << dropped);
  return view.getFloat64(0);
}

/** The largest power of two that divides a positive number. */
function lowestBit(value: number): number {
  let unit = truncate(value, 1) || Number.MIN_VALUE;
  while (!Number.isInteger(value / unit)) unit /= 2;
  return unit;
}

/**
 * Picks the width of the cells. Twice the error is the widest that can work for all numbers, but where the error
 * is near the spacing of the floats, rounding to the stored type breaks the bound for many, and each of those is
 * kept whole. A step with few significant bits needs no rounding, and floats that are themselves coarser than the
 * error allow a wider one. So a sample is priced at each of these. The choice affects only the size.
 */
export function chooseStep(view: DataView, count: number, error: number, format: NumberFormat): number {
  if (format.integer) return 2 * Math.floor(Math.min(error, 2 ** 32)) + 1;
  const taken = Math.min(count, SAMPLE_SIZE);
  // Each is the next of a few neighbours, so that no channel of interleaved data is missed.
  const places = Array.from(
    { length: taken },
    (_, at) => Math.floor((at * count) / taken) + ((at % 7) % Math.floor(count / taken)),
  );
  const values = places.map((place) => format.read(view, place * format.size)).filter(Number.isFinite);
  const widest = Math.min(2 * error, Number.MAX_VALUE);
  const units = values
    .filter((value) => value !== 0)
    .map((value) => lowestBit(Math.abs(value)))
    .sort((a, b) => a - b);
  const steps = [
    ...SIGNIFICANT_BITS.map((bits) => truncate(widest, bits)).filter((step) => step > 0),
    ...[0, 0.02, 0.1, 0.3]
      .map((share) => units[Math.floor(share * units.length)] ?? 1)
      .filter((unit) => unit > widest),
  ];
  let [best, least] = [1, Infinity];
  for (const step of new Set(steps)) {
    let bits = 0;
    for (const value of values) {
      const index = indexOf(value, step, error, format);
      bits += Number.isNaN(index) ? 16 + 8 * format.size : Math.log2(2 + Math.abs(value) / step);
    }
    if (bits < least) [best, least] = [step, bits];
  }
  return best;
}
