import { type Codec, defineCodec } from "@bitloom/core";
import { inverseRunLength, runLength } from "./transform.js";

export const runLengthCodec: Codec = defineCodec({
  id: "rle",
  role: "transform",
  summary: "Run-length coding: replaces a run of equal bytes by a count. Runs of zeros are the cheapest.",
  encode: (input, _options, context) => runLength(input, context),
  decode: (input, _options, context) => inverseRunLength(input, context),
});
