import { type Codec, defineCodec } from "@bitloom/core";
import { decodeRuns, encodeRuns } from "./transform.js";

export const runLengthCodec: Codec = defineCodec({
  id: "rle",
  role: "transform",
  summary: "Run-length coding: replaces a run of equal bytes by a count. Runs of zeros are the cheapest.",
  encode: (input, _options, context) => encodeRuns(input, context),
  decode: (input, _options, context) => decodeRuns(input, context),
});
