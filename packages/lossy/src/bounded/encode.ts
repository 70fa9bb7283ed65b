import { BitWriter, ByteWriter } from "@bitloom/bitio";
import { assertBytes, BadOptionsError, type CodecContext, concatBytes, type TraceSink } from "@bitloom/core";
import { viewOf, writeDouble } from "../doubles.js";
import { extraBitsOf, writeToken } from "../tokens.js";
import { choosePredictor } from "./fit.js";
import { type ErrorBound, EXACT, EXACT_AGAIN } from "./format.js";
import { formatOf, type NumberFormat } from "./number-types.js";
import { MAX_ORDER, type Predictor, predict, SEGMENT, writePredictor } from "./predictor.js";
import { chooseStep, indexOf } from "./step.js";

/** Turns one input into tokens and side streams, a segment at a time. */
class SegmentEncoder {
  readonly tokens: Uint8Array;
  readonly exact = new ByteWriter();
  readonly extra = new BitWriter();
  readonly runs: { segments: number; readonly predictor: Predictor }[] = [];
  readonly step: number;
  readonly #input: Uint8Array;
  readonly #view: DataView;
  readonly #format: NumberFormat;
  readonly #error: number;
  /** A segment's indices, after the last of the one before. A value that is kept exactly repeats the index before it. */
  readonly #indices = new Float64Array(MAX_ORDER + SEGMENT);
  #lastExact = -1;

  constructor(input: Uint8Array, format: NumberFormat, error: number) {
    this.tokens = new Uint8Array(Math.floor(input.length / format.size));
    this.#input = input;
    this.#view = viewOf(input);
    this.#format = format;
    this.#error = error;
    this.step = chooseStep(this.#view, this.tokens.length, error, format);
  }

  encode(first: number, trace: TraceSink | undefined): void {
    const tokens = this.tokens.subarray(first, first + SEGMENT);
    const indices = this.#indices;
    this.#quantize(first, tokens);
    const run = this.runs.at(-1);
    const predictor = choosePredictor(indices, MAX_ORDER + tokens.length, run?.predictor);
    if (run && predictor === run.predictor) run.segments++;
    else this.runs.push({ segments: 1, predictor });
    for (let at = 0; at < tokens.length; at++) {
      if (tokens[at] !== 0) continue;
      tokens[at] = writeToken(
        indices[MAX_ORDER + at] - predict(predictor, indices, MAX_ORDER + at),
        this.extra,
      );
    }
    if (trace) this.#explain(first, tokens, predictor, trace);
    indices.copyWithin(0, SEGMENT);
  }

  #quantize(first: number, tokens: Uint8Array): void {
    const format = this.#format;
    const indices = this.#indices;
    for (let at = 0, offset = first * format.size; at < tokens.length; at++, offset += format.size) {
      const index = indexOf(format.read(this.#view, offset), this.step, this.#error, format);
      if (Number.isNaN(index)) tokens[at] = this.#keep(offset);
      indices[MAX_ORDER + at] = Number.isNaN(index) ? indices[MAX_ORDER + at - 1] : index;
    }
  }

  /** Copies a value as bytes, since passing a NaN through a number may change its payload. */
  #keep(offset: number): number {
    const { size } = this.#format;
    let same = 0;
    while (
      this.#lastExact >= 0 &&
      same < size &&
      this.#input[offset + same] === this.#input[this.#lastExact + same]
    )
      same++;
    if (same === size) return EXACT_AGAIN;
    this.#lastExact = offset;
    this.exact.writeBytes(this.#input.subarray(offset, offset + size));
    return EXACT;
  }

  #explain(first: number, tokens: Uint8Array, predictor: Predictor, trace: TraceSink): void {
    const format = this.#format;
    for (const [at, token] of tokens.entries()) {
      const position = (first + at) * format.size;
      const value = String(format.read(this.#view, position));
      const index = this.#indices[MAX_ORDER + at];
      const predicted = predict(predictor, this.#indices, MAX_ORDER + at);
      const kept = token >= EXACT_AGAIN;
      trace({
        kind: "row",
        position,
        length: format.size,
        bits: 8 + (kept ? (token === EXACT ? 8 * format.size : 0) : extraBitsOf(token)),
        cells: kept
          ? { value, index: "exact", predicted: "", decoded: value }
          : { value, index, predicted, decoded: String(format.round(index * this.step)) },
      });
    }
  }
}

/**
 * Quantizes and predicts little-endian numbers so that each decodes to within `error` of what it was. The result
 * has about a byte for each, and is meant for a lossless coder. NaN, infinities, values too large for the step
 * and trailing bytes are kept exactly.
 *
 * @example encodeWithinError(new Uint8Array(floats.buffer), { type: "f32", error: 0.01 })
 */
export function encodeWithinError(
  input: Uint8Array,
  bound: ErrorBound,
  { trace }: CodecContext = {},
): Uint8Array {
  assertBytes(input);
  const { type, error } = bound ?? {};
  const format = formatOf(type);
  if (!Number.isFinite(error) || error < 0)
    throw new BadOptionsError(`the error must be a finite number, 0 or more, not ${error}.`);
  const encoder = new SegmentEncoder(input, format, error);
  const { tokens } = encoder;
  for (let first = 0; first < tokens.length; first += SEGMENT) encoder.encode(first, trace);

  const header = new ByteWriter()
    .writeVarint(input.length)
    .writeBytes(input.subarray(tokens.length * format.size));
  const [exact, extra] = [encoder.exact.toBytes(), encoder.extra.toBytes()];
  if (tokens.length > 0) {
    writeDouble(header, encoder.step);
    header.writeVarint(exact.length);
    for (const { segments, predictor } of encoder.runs)
      writePredictor(header.writeVarint(segments), predictor);
  }
  trace?.({
    kind: "note",
    text: `the length, the step (${encoder.step}), the predictors and any trailing bytes`,
    bits: 8 * (header.length + extra.length) - encoder.extra.length,
  });
  return concatBytes([header.toBytes(), tokens, exact, extra]);
}
