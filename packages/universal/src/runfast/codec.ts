import { type Codec, defineCodec } from "@bitloom/core";
import { decodeRunfast, encodeRunfast } from "./runfast.js";

export const runfastCodec: Codec = defineCodec({
  id: "runfast",
  role: "compress",
  summary: "Adaptive coder for long outputs of bwt: much quicker than runmix, and a little larger.",
  encode: (input) => encodeRunfast(input),
  decode: (input, _options, context) => decodeRunfast(input, context),
});
