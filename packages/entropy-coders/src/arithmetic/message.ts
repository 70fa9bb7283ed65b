import {
  type CodecContext,
  CorruptDataError,
  formatCount,
  LimitExceededError,
  type Model,
} from "@bitloom/core";
import { decodeBitMessage, encodeBitMessage, packMessage } from "../message.js";
import { decodeAll, encodeAll, type WatchedEncoder } from "../run-model.js";
import { TellingWriter } from "../stages/telling-writer.js";
import { ArithmeticDecoder, ArithmeticEncoder } from "./coder.js";
import { ExactArithmeticDecoder, ExactArithmeticEncoder } from "./exact.js";

/** The longest message for the exact coder, whose time is quadratic. */
export const MAX_EXACT_LENGTH: number = 1024;
/** More than any model spends on such a message. */
const MAX_EXACT_BITS = 1024 * MAX_EXACT_LENGTH;

export function encodeArithmetic(
  input: Uint8Array,
  model: Model,
  precision: number,
  { trace }: CodecContext,
): Uint8Array {
  if (!trace || input.length === 0) {
    return encodeBitMessage(input.length, (writer) => {
      const coder = new ArithmeticEncoder(writer, precision);
      encodeAll(input, model, coder);
      coder.finish();
    });
  }
  const writer = new TellingWriter();
  const coder = new ArithmeticEncoder(writer, precision);
  const watched: WatchedEncoder = {
    encode: (start, size, total) => coder.encode(start, size, total),
    describeStep() {
      const { narrowedLow, narrowedHigh } = coder.state;
      return { low: narrowedLow / 2 ** precision, high: narrowedHigh / 2 ** precision, word: writer.take() };
    },
  };
  const information = encodeAll(input, model, watched, trace);
  coder.finish();
  trace({
    kind: "note",
    text: "the end of the code",
    word: writer.take(),
    bits: writer.position - information,
  });
  return packMessage(input.length, writer.toBytes());
}

export function decodeArithmetic(
  input: Uint8Array,
  model: Model,
  precision: number,
  { maxOutput }: CodecContext,
): Uint8Array {
  return decodeBitMessage(input, maxOutput, (reader, length) => {
    const coder = new ArithmeticDecoder(reader, precision);
    const output = new Uint8Array(length);
    decodeAll(output, model, coder);
    coder.finish();
    return output;
  });
}

export function encodeExact(input: Uint8Array, model: Model, { trace }: CodecContext): Uint8Array {
  if (input.length > MAX_EXACT_LENGTH) {
    throw new LimitExceededError(
      `the exact coder takes at most ${formatCount(MAX_EXACT_LENGTH)} bytes at a time.`,
    );
  }
  return encodeBitMessage(input.length, (writer) => {
    const coder = new ExactArithmeticEncoder();
    const information = encodeAll(input, model, coder, trace);
    const word = coder.finish();
    writer.writeBigBits(BigInt(`0b${word}`), word.length);
    trace?.({
      kind: "note",
      text: "the middle of the interval, to ceil(information) + 1 bits",
      word,
      bits: word.length - information,
    });
  });
}

export function decodeExact(input: Uint8Array, model: Model, { maxOutput }: CodecContext): Uint8Array {
  return decodeBitMessage(input, maxOutput, (reader, length) => {
    if (length > MAX_EXACT_LENGTH || reader.remaining > MAX_EXACT_BITS) {
      throw new CorruptDataError("the data is longer than any that the exact coder writes.");
    }
    const count = reader.remaining;
    const coder = new ExactArithmeticDecoder(reader.readBigBits(count).toString(2).padStart(count, "0"));
    const output = new Uint8Array(length);
    decodeAll(output, model, coder);
    reader.seek(coder.finish());
    return output;
  });
}
