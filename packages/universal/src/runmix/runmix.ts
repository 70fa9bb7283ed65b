import { type CodecContext, concatBytes, lazyKernel } from "@bitloom/core";
import wasm from "../generated/runmix.js";
import { decodeRuns, encodeRuns } from "../run-coder.js";

interface RunmixExports {
  encode(data: number, length: number, output: number, capacity: number): number;
  decode(input: number, size: number, data: number, length: number): number;
}

const runmixKernel = lazyKernel<RunmixExports>("runmix", wasm);

function encode(input: Uint8Array): Uint8Array {
  const { length } = input;
  const kernel = runmixKernel();
  const [data, output] = kernel.layout(length, length);
  kernel.bytes.set(input, data);
  const size = kernel.exports.encode(data, length, output, length);
  return size < length ? kernel.bytes.subarray(output, output + size) : input;
}

function decode(code: Uint8Array, length: number, { allocate }: CodecContext): Uint8Array | undefined {
  const kernel = runmixKernel();
  const [data, address] = kernel.layout(length, code.length);
  kernel.bytes.set(code, address);
  if (!kernel.exports.decode(address, code.length, data, length)) return undefined;
  return concatBytes([kernel.bytes.subarray(data, data + length)], allocate);
}

/** Compresses data in which equal bytes cluster, as they do after the Burrows-Wheeler transform. */
export function encodeRunmix(input: Uint8Array): Uint8Array {
  return encodeRuns(input, encode);
}

/** Reverses `encodeRunmix`. */
export function decodeRunmix(input: Uint8Array, context: CodecContext = {}): Uint8Array {
  return decodeRuns(input, context, decode);
}
