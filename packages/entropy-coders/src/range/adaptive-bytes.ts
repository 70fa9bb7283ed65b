// The fast path of the range coder: for bytes and a fresh adaptive model, a kernel gives the same output.
import {
  assertBytes,
  type CodecContext,
  type Kernel,
  lazyKernel,
  MAX_BLOCK_SIZE,
  UnsupportedError,
} from "@bitloom/core";
import wasm from "../generated/adaptive.js";
import { packMessage, unpackMessage } from "../message.js";
import { AdaptiveModel, type AdaptiveModelSettings } from "../models/adaptive.js";
import { decodeRange, encodeRange } from "./range.js";

interface AdaptiveExports {
  encode(data: number, length: number, code: number, increment: number, limit: number): number;
  decode(code: number, size: number, data: number, length: number, increment: number, limit: number): number;
}

const adaptiveKernel = /* @__PURE__ */ lazyKernel<AdaptiveExports>("the range coder", wasm);
/** A symbol takes 24 bits at most. */
const MAX_SYMBOL_BYTES = 3;
const PADDING = 16;

/** Nothing where WebAssembly is forbidden, or for a message that would make the kernel hold too much memory. */
function kernelFor(size: number): Kernel<AdaptiveExports> | undefined {
  try {
    return size <= MAX_BLOCK_SIZE ? adaptiveKernel() : undefined;
  } catch (error) {
    if (error instanceof UnsupportedError) return undefined;
    throw error;
  }
}

/** Gives what `encodeRange(input, new AdaptiveModel(256, settings))` does, several times as fast. */
export function encodeAdaptiveRange(
  input: Uint8Array,
  settings: Omit<AdaptiveModelSettings, "trace"> = {},
): Uint8Array {
  assertBytes(input);
  const model = new AdaptiveModel(256, settings);
  const kernel = kernelFor(input.length);
  if (!kernel) return encodeRange(input, model);
  const [data, code] = kernel.layout(input.length, MAX_SYMBOL_BYTES * input.length + PADDING);
  kernel.bytes.set(input, data);
  const size = kernel.exports.encode(data, input.length, code, model.increment, model.limit);
  return packMessage(input.length, kernel.bytes.subarray(code, code + size));
}

/** Reverses `encodeAdaptiveRange`, given the same settings. */
export function decodeAdaptiveRange(
  input: Uint8Array,
  settings: Omit<AdaptiveModelSettings, "trace"> & Pick<CodecContext, "maxOutput"> = {},
): Uint8Array {
  const model = new AdaptiveModel(256, settings);
  const { length, payload } = unpackMessage(input, settings.maxOutput);
  const kernel = kernelFor(Math.max(length, payload.length));
  if (kernel) {
    const [code, data] = kernel.layout(payload.length + PADDING, length);
    kernel.bytes.fill(0, code + payload.length, code + payload.length + PADDING).set(payload, code);
    const intact = kernel.exports.decode(code, payload.length, data, length, model.increment, model.limit);
    if (intact) return kernel.bytes.slice(data, data + length);
  }
  // The plain decoder also says what is wrong with damaged data.
  return decodeRange(input, model, settings);
}
