import { assertList, type CodecContext, type Model } from "@bitloom/core";
import { checkIsModel } from "../checks.js";
import { packMessage, unpackMessage } from "../message.js";
import { decodeAll, encodeAll } from "../run-model.js";
import { RangeDecoder, RangeEncoder } from "./coder.js";

/**
 * Range-codes a whole message with a fresh model. The result holds the message's length.
 *
 * @example decodeRange(encodeRange(bytes, new AdaptiveModel(256)), new AdaptiveModel(256))
 */
export function encodeRange(
  symbols: ArrayLike<number>,
  model: Model,
  { trace }: Pick<CodecContext, "trace"> = {},
): Uint8Array {
  assertList(symbols, "the symbols");
  checkIsModel(model);
  const coder = new RangeEncoder();
  const information = encodeAll(symbols, model, coder, trace);
  const payload = coder.finish();
  trace?.({
    kind: "note",
    text: "the end of the code, in whole bytes",
    bits: 8 * payload.length - information,
  });
  return packMessage(symbols.length, payload);
}

/** Reverses `encodeRange` for a message of bytes, given a fresh model like the encoder's. */
export function decodeRange(
  input: Uint8Array,
  model: Model,
  { maxOutput }: Pick<CodecContext, "maxOutput"> = {},
): Uint8Array {
  const { length, payload } = unpackMessage(input, maxOutput);
  return decodeInto(new Uint8Array(length), payload, model);
}

/** Reverses `encodeRange` for symbols that are not bytes: larger ones, or negative ones. */
export function decodeRangeSymbols(
  input: Uint8Array,
  model: Model,
  { maxOutput }: Pick<CodecContext, "maxOutput"> = {},
): Int32Array {
  const { length, payload } = unpackMessage(input, maxOutput, 4);
  return decodeInto(new Int32Array(length), payload, model);
}

function decodeInto<Symbols extends Uint8Array | Int32Array>(
  output: Symbols,
  payload: Uint8Array,
  model: Model,
): Symbols {
  checkIsModel(model);
  const coder = new RangeDecoder(payload);
  decodeAll(output, model, coder);
  coder.finish();
  return output;
}
