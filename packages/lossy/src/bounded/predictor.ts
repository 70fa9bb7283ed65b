import type { ByteReader, ByteWriter } from "@bitloom/bitio";
import { CorruptDataError } from "@bitloom/core";
import { MAX_INDEX } from "../tokens.js";

/** Predicts an index as `base` plus a weighted sum of how far the last few were from it. */
export interface Predictor {
  readonly base: number;
  /** Integers, in parts of `UNIT`, for the index just before and on backwards. */
  readonly weights: Float64Array;
}

export const UNIT: number = 4096;
export const MAX_ORDER: number = 32;
export const MAX_WEIGHT: number = 1_048_576;
/** The predictor may change after this many values. */
export const SEGMENT: number = 4096;

/**
 * The prediction for `indices[at]`. It takes only sums, products and a division by a power of two, in a fixed
 * order. IEEE 754 defines each to the last bit, so every engine gets the same integer.
 */
export function predict({ base, weights }: Predictor, indices: Float64Array, at: number): number {
  let sum = 0;
  for (let lag = 0; lag < weights.length; lag++) sum += weights[lag] * (indices[at - 1 - lag] - base);
  const prediction = base + Math.floor(sum / UNIT + 0.5);
  return Math.max(-MAX_INDEX, Math.min(MAX_INDEX, prediction));
}

export function writePredictor(writer: ByteWriter, { base, weights }: Predictor): ByteWriter {
  writer.writeByte(weights.length);
  for (const value of [base, ...weights]) writer.writeVarint(value < 0 ? -2 * value - 1 : 2 * value);
  return writer;
}

export function readPredictor(reader: ByteReader): Predictor {
  const readSigned = (limit: number): number => {
    const folded = reader.readVarint();
    if (folded > 2 * limit)
      throw new CorruptDataError("a predictor of the quantized values is out of range.");
    return folded % 2 === 0 ? folded / 2 : -(folded + 1) / 2;
  };
  const order = reader.readByte();
  if (order > MAX_ORDER)
    throw new CorruptDataError(`a predictor has order ${order}, over the limit of ${MAX_ORDER}.`);
  const base = readSigned(MAX_INDEX);
  return { base, weights: new Float64Array(order).map(() => readSigned(MAX_WEIGHT)) };
}
