import { type Codec, defineCodec } from "@bitloom/core";
import { decodeRunmix, encodeRunmix } from "./runmix.js";

export const runmixCodec: Codec = defineCodec({
  id: "runmix",
  role: "compress",
  summary:
    "Adaptive coder for the output of bwt: mixes predictions of runs and of the bytes that start them.",
  encode: (input) => encodeRunmix(input),
  decode: (input, _options, context) => decodeRunmix(input, context),
});
