import { BitReader, BitWriter, ByteReader, ByteWriter } from "@bitloom/bitio";
import { assertBytes, type CodecContext, CorruptDataError, checkOutputSize } from "@bitloom/core";
import { RangeDecoder, RangeEncoder } from "@bitloom/entropy-coders";
import { readDouble, writeDouble } from "../doubles.js";
import { createTokenModel, finiteSample, toSteps } from "../steps.js";
import { DIRECT_TOKENS, readToken, TOKEN_COUNT, writeToken } from "../tokens.js";

/** A centroid is stored as its distance from the middle of its cell, in these parts of a step. */
const SHIFT_UNITS = 254;

/**
 * The entropy-coded uniform quantizer: cells of one width around the mean, a range coder for their indices,
 * and levels at the centroids. At high rates it takes 0.2546 bit a sample more than the rate-distortion function
 * of a memoryless source. An error is below `step`; for a tighter bound, or NaN, use `encodeWithinError`.
 */
export function encodeUniform(samples: ArrayLike<number>, step: number): Uint8Array {
  const { centre, values } = toSteps(samples, step);
  const [model, coder, extra] = [createTokenModel(), new RangeEncoder(), new BitWriter()];
  const [counts, offsets] = [new Float64Array(TOKEN_COUNT), new Float64Array(TOKEN_COUNT)];
  for (const steps of values) {
    const index = Math.round(steps);
    const token = writeToken(index, extra);
    model.encode(token, coder);
    counts[token]++;
    offsets[token] += steps - index;
  }
  const used = counts.subarray(0, DIRECT_TOKENS).findLastIndex((count) => count > 0) + 1;
  const shifts = new Int8Array(used).map((_, token) =>
    Math.round((SHIFT_UNITS * offsets[token]) / (counts[token] || 1)),
  );

  const writer = new ByteWriter().writeVarint(samples.length);
  writeDouble(writer, centre);
  writeDouble(writer, step);
  for (const part of [new Uint8Array(shifts.buffer), extra.toBytes()])
    writer.writeVarint(part.length).writeBytes(part);
  return writer.writeBytes(coder.finish()).toBytes();
}

/** Reverses `encodeUniform`. */
export function decodeUniform(input: Uint8Array, { maxOutput }: CodecContext = {}): Float64Array {
  assertBytes(input);
  const reader = new ByteReader(input);
  const count = reader.readVarint();
  checkOutputSize(8 * count, maxOutput);
  const [centre, step] = [readDouble(reader), readDouble(reader)];
  const stored = reader.readBytes(reader.readVarint());
  if (!Number.isFinite(centre) || !(step > 0 && step < Infinity) || stored.length > DIRECT_TOKENS) {
    throw new CorruptDataError("the header of the quantized samples is damaged.");
  }
  const shifts = new Int8Array(TOKEN_COUNT);
  shifts.set(stored);
  const extra = new BitReader(reader.readBytes(reader.readVarint()));
  const [model, coder] = [createTokenModel(), new RangeDecoder(reader.readBytes())];
  const samples = new Float64Array(count).map(() => {
    const token = model.decode(coder);
    return finiteSample(centre + (readToken(token, extra) + shifts[token] / SHIFT_UNITS) * step);
  });
  coder.finish();
  return samples;
}
