import { type Codec, defineCodec, lazyKernel } from "@bitloom/core";
import wasm from "../generated/runfast.js";
import { decodeRuns, encodeRuns, type RunCoder } from "../run-coder.js";

const kernel = lazyKernel<RunCoder>("runfast", wasm);

export const runfastCodec: Codec = defineCodec({
  id: "runfast",
  role: "compress",
  summary: "Adaptive coder for long outputs of bwt: much quicker than runmix, and a little larger.",
  encode: (input) => encodeRuns(kernel, input),
  decode: (input, _options, context) => decodeRuns(kernel, input, context),
});
