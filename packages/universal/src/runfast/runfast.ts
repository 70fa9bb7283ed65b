import { assertBytes, type CodecContext, concatBytes, lazyKernel } from "@bitloom/core";
import wasm from "../generated/runfast.js";
import { decodeRuns, encodeRuns } from "../run-coder.js";
import { decodeRunmix, encodeRunmix } from "../runmix/runmix.js";

interface RunfastExports {
  startEncoder(sample: number, length: number, output: number, capacity: number): void;
  startDecoder(input: number, size: number): boolean;
  codeSlice(data: number, length: number, decoding: boolean): boolean;
  finishEncoder(): number;
  isFinished(): boolean;
}

const runfastKernel = lazyKernel<RunfastExports>("runfast", wasm);

/** Part of the format: no run goes on from one slice to the next. So the kernel needs no copy of the whole. */
const SLICE = 131_072;
/** The tree is chosen by a slice's worth of evenly spaced pieces of this size. */
const SAMPLE_PIECE = 256;
/** On data that shrinks this many times, runmix is quick too, and may be a fifth smaller: its counters grow surer. */
const VERY_REDUNDANT = 16;
/** A first byte that no other output has. The output of runmix follows. */
const BY_RUNMIX = 0;

function encode(input: Uint8Array): Uint8Array {
  const { length } = input;
  const kernel = runfastKernel();
  const [slice, output] = kernel.layout(SLICE, length);
  const { bytes, exports } = kernel;
  const sampled = Math.min(length, SLICE);
  for (let filled = 0; filled < sampled; filled += SAMPLE_PIECE) {
    const start = Math.floor((filled * length) / sampled);
    bytes.set(input.subarray(start, start + SAMPLE_PIECE), slice + filled);
  }
  exports.startEncoder(slice, sampled, output, length);
  for (let start = 0; start < length; start += SLICE) {
    bytes.set(input.subarray(start, start + SLICE), slice);
    if (!exports.codeSlice(slice, Math.min(length - start, SLICE), false)) return input;
  }
  const end = exports.finishEncoder();
  return end - output < length ? bytes.subarray(output, end) : input;
}

function decode(code: Uint8Array, length: number, { allocate }: CodecContext): Uint8Array | undefined {
  const kernel = runfastKernel();
  const [slice, address] = kernel.layout(SLICE, code.length);
  const { bytes, exports } = kernel;
  bytes.set(code, address);
  if (!exports.startDecoder(address, code.length)) return undefined;
  const output = allocate?.(length) ?? new Uint8Array(length);
  for (let start = 0; start < length; start += SLICE) {
    const size = Math.min(length - start, SLICE);
    if (!exports.codeSlice(slice, size, true)) return undefined;
    output.set(bytes.subarray(slice, slice + size), start);
  }
  return exports.isFinished() ? output : undefined;
}

/** Compresses the output of the Burrows-Wheeler transform as runs. It needs some 100,000 of them to learn from. */
export function encodeRunfast(input: Uint8Array): Uint8Array {
  const quick = encodeRuns(input, encode);
  if (VERY_REDUNDANT * quick.length >= input.length) return quick;
  const mixed = encodeRunmix(input);
  return mixed.length < quick.length ? concatBytes([Uint8Array.of(BY_RUNMIX), mixed]) : quick;
}

/** Reverses `encodeRunfast`. */
export function decodeRunfast(input: Uint8Array, context: CodecContext = {}): Uint8Array {
  assertBytes(input);
  return input[0] === BY_RUNMIX
    ? decodeRunmix(input.subarray(1), context)
    : decodeRuns(input, context, decode);
}
