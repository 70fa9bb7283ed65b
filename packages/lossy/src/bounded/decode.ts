import { BitReader, ByteReader } from "@bitloom/bitio";
import {
  assertBytes,
  type CodecContext,
  CorruptDataError,
  checkOutputSize,
  formatCount,
} from "@bitloom/core";
import { readDouble, viewOf } from "../doubles.js";
import { MAX_INDEX, readToken, TOKEN_COUNT } from "../tokens.js";
import { type ErrorBound, EXACT, EXACT_AGAIN } from "./format.js";
import { formatOf, type NumberFormat } from "./number-types.js";
import { MAX_ORDER, type Predictor, predict, readPredictor, SEGMENT } from "./predictor.js";

const damaged = (what: string): CorruptDataError =>
  new CorruptDataError(`the quantized values are damaged: ${what}.`);

/** The predictor of each segment. */
function readPredictors(reader: ByteReader, segments: number): Predictor[] {
  const predictors: Predictor[] = [];
  while (predictors.length < segments) {
    const end = predictors.length + reader.readVarint();
    if (end === predictors.length || end > segments) throw damaged("the predictors do not cover them");
    const predictor = readPredictor(reader);
    while (predictors.length < end) predictors.push(predictor);
  }
  return predictors;
}

/** Holds the streams of one input, and turns its tokens into values a segment at a time. */
class SegmentDecoder {
  readonly output: Uint8Array;
  readonly #view: DataView;
  readonly #format: NumberFormat;
  readonly #step: number;
  readonly #predictors: Predictor[];
  readonly #tokens: Uint8Array;
  readonly #exact: ByteReader;
  readonly #extra: BitReader;
  readonly #indices = new Float64Array(MAX_ORDER + SEGMENT);
  #lastExact: Uint8Array | undefined;

  constructor(reader: ByteReader, length: number, format: NumberFormat) {
    const count = Math.floor(length / format.size);
    this.#format = format;
    this.#step = readDouble(reader);
    if (!(this.#step > 0 && this.#step < Infinity) || (format.integer && !Number.isInteger(this.#step))) {
      throw damaged(`the step is ${this.#step}`);
    }
    const exactLength = reader.readVarint();
    this.#predictors = readPredictors(reader, Math.ceil(Math.min(count, reader.remaining) / SEGMENT));
    this.#tokens = reader.readBytes(count);
    this.#exact = new ByteReader(reader.readBytes(exactLength));
    this.#extra = new BitReader(reader.readBytes());
    this.output = new Uint8Array(length);
    this.#view = viewOf(this.output);
  }

  decode(): void {
    for (const [segment, predictor] of this.#predictors.entries())
      this.#decodeSegment(segment * SEGMENT, predictor);
    if (this.#exact.remaining > 0 || this.#extra.remaining >= 8) throw damaged("bytes are left over");
  }

  #decodeSegment(first: number, predictor: Predictor): void {
    const tokens = this.#tokens.subarray(first, first + SEGMENT);
    const format = this.#format;
    const indices = this.#indices;
    for (let at = 0, offset = first * format.size; at < tokens.length; at++, offset += format.size) {
      const token = tokens[at];
      if (token < TOKEN_COUNT) {
        const index = predict(predictor, indices, MAX_ORDER + at) + readToken(token, this.#extra);
        if (Math.abs(index) > MAX_INDEX) throw damaged(`value ${formatCount(first + at)} is out of range`);
        indices[MAX_ORDER + at] = index;
        format.write(this.#view, offset, format.round(index * this.#step));
        continue;
      }
      if (token === EXACT) this.#lastExact = this.#exact.readBytes(format.size);
      if (token < EXACT_AGAIN || !this.#lastExact)
        throw damaged(`value ${formatCount(first + at)} has the token ${token}`);
      this.output.set(this.#lastExact, offset);
      indices[MAX_ORDER + at] = indices[MAX_ORDER + at - 1];
    }
    indices.copyWithin(0, SEGMENT);
  }
}

/** Reverses `encodeWithinError`, given the same type. The result is as long as the original. */
export function decodeWithinError(
  input: Uint8Array,
  bound: Pick<ErrorBound, "type">,
  { maxOutput }: CodecContext = {},
): Uint8Array {
  assertBytes(input);
  const format = formatOf(bound?.type);
  const reader = new ByteReader(input);
  const length = reader.readVarint();
  checkOutputSize(length, maxOutput);
  const trailing = reader.readBytes(length % format.size);
  if (length < format.size) {
    if (reader.remaining > 0) throw damaged("bytes are left over");
    return new Uint8Array(trailing);
  }
  const decoder = new SegmentDecoder(reader, length, format);
  decoder.decode();
  decoder.output.set(trailing, length - trailing.length);
  return decoder.output;
}
