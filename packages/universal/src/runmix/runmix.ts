import { type CodecContext, lazyKernel } from "@bitloom/core";
import wasm from "../generated/runmix.js";
import { decodeRuns, encodeRuns, type RunCoder } from "../run-coder.js";

const kernel = lazyKernel<RunCoder>("runmix", wasm);

/** Compresses data in which equal bytes cluster, as they do after the Burrows-Wheeler transform. */
export function encodeRunmix(input: Uint8Array): Uint8Array {
  return encodeRuns(kernel, input);
}

/** Reverses `encodeRunmix`. */
export function decodeRunmix(input: Uint8Array, context: CodecContext = {}): Uint8Array {
  return decodeRuns(kernel, input, context);
}
