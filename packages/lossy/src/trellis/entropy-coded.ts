import { BitReader, BitWriter, ByteReader, ByteWriter } from "@bitloom/bitio";
import { assertBytes, type CodecContext, CorruptDataError, checkOutputSize, type Model } from "@bitloom/core";
import { RangeDecoder, RangeEncoder } from "@bitloom/entropy-coders";
import { readDouble, writeDouble } from "../doubles.js";
import { createTokenModel, finiteSample, toSteps } from "../steps.js";
import { powerOfTwo, readToken, writeToken } from "../tokens.js";
import { findPath, type Price } from "./search.js";
import { levelOf, nextState, parityOf } from "./trellis.js";

const VERSION = 1;
const MAX_LOW_BITS = 48;
/** The error is about 1/16 of a squared step, and one more bit would save 2 ln 2 times that. */
const PRICE_OF_A_BIT = Math.LN2 / 8;
/** Prices are learnt from so many samples, in so many rounds, for the bins this near to the centre. */
const TRAINING_SAMPLES = 16_384;
const TRAINING_ROUNDS = 3;
const PRICED_BINS = 32;

/** Indices share bins of `width`, with 0 in the middle of one. Their places in a bin are about equally likely. */
function binOf(index: number, width: number): number {
  return Math.floor(index / width + 0.5);
}

/** Bins of up to half the median size lose next to nothing, and are few enough to be learnt quickly. */
function lowBitsFor(values: Float64Array): number {
  const median = values.map(Math.abs).sort()[values.length >> 1] ?? 0;
  return Math.max(0, Math.min(MAX_LOW_BITS, Math.floor(Math.log2(median / 2))));
}

/** For the even and the odd states. In wide bins the two are too alike to be worth learning apart. */
function createModels(lowBits: number): [Model, Model] {
  const even = createTokenModel();
  return [even, lowBits > 0 ? even : createTokenModel()];
}

function learnPrice(values: Float64Array, width: number): Price {
  const slotOf = (index: number, odd: number): number =>
    2 * (PRICED_BINS + Math.max(-PRICED_BINS, Math.min(PRICED_BINS, binOf(index, width)))) + odd;
  const prices = new Float64Array(4 * PRICED_BINS + 2);
  const price: Price = (index, odd) => prices[slotOf(index, odd)];
  // Within wide bins a price would only push samples over their edges.
  for (let round = 0; round < TRAINING_ROUNDS && width === 1; round++) {
    const [counts, totals] = [prices.map(() => 0.5), [1, 1]];
    let state = 0;
    for (const index of findPath(values, price)) {
      counts[slotOf(index, state & 1)]++;
      totals[state & 1]++;
      state = nextState(state, parityOf(index));
    }
    prices.set(counts.map((count, slot) => PRICE_OF_A_BIT * Math.log2(totals[slot & 1] / count)));
  }
  return price;
}

/**
 * Entropy-coded trellis quantization. At the same step it takes about the bits of `encodeUniform`, and has three
 * quarters of its squared error. An error is at most 2 steps.
 */
export function encodeTrellis(samples: ArrayLike<number>, step: number): Uint8Array {
  const { centre, values } = toSteps(samples, step);
  const stride = Math.ceil(values.length / TRAINING_SAMPLES);
  const training = values.filter((_, at) => at % stride === 0);
  const lowBits = lowBitsFor(training);
  const width = powerOfTwo(lowBits);

  const [models, coder, extra] = [createModels(lowBits), new RangeEncoder(), new BitWriter()];
  let state = 0;
  for (const index of findPath(values, learnPrice(training, width))) {
    const bin = binOf(index, width);
    models[state & 1].encode(writeToken(bin, extra), coder);
    extra.writeBits(index - bin * width + Math.floor(width / 2), lowBits);
    state = nextState(state, parityOf(index));
  }
  const writer = new ByteWriter().writeVarint(VERSION).writeVarint(values.length);
  writeDouble(writer, centre);
  writeDouble(writer, step);
  const bits = extra.toBytes();
  return writer
    .writeVarint(lowBits)
    .writeVarint(bits.length)
    .writeBytes(bits)
    .writeBytes(coder.finish())
    .toBytes();
}

/** Reverses `encodeTrellis`. */
export function decodeTrellis(input: Uint8Array, { maxOutput }: CodecContext = {}): Float64Array {
  assertBytes(input);
  const reader = new ByteReader(input);
  if (reader.readVarint() !== VERSION)
    throw new CorruptDataError("these bytes are not from encodeTrellis, or are from a newer one.");
  const count = reader.readVarint();
  checkOutputSize(8 * count, maxOutput);
  const [centre, step, lowBits] = [readDouble(reader), readDouble(reader), reader.readVarint()];
  if (!Number.isFinite(centre) || !(step > 0 && step < Infinity) || lowBits > MAX_LOW_BITS) {
    throw new CorruptDataError("the header of the quantized samples is damaged.");
  }
  const extra = new BitReader(reader.readBytes(reader.readVarint()));
  const [models, coder] = [createModels(lowBits), new RangeDecoder(reader.readBytes())];
  const width = powerOfTwo(lowBits);
  let state = 0;
  const samples = new Float64Array(count).map(() => {
    const odd = state & 1;
    const index =
      readToken(models[odd].decode(coder), extra) * width + extra.readBits(lowBits) - Math.floor(width / 2);
    state = nextState(state, parityOf(index));
    return finiteSample(centre + levelOf(index, odd) * step);
  });
  coder.finish();
  return samples;
}
