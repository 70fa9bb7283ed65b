import { type Codec, defineCodec } from "@bitloom/core";
import { decodeRuns, encodeRuns } from "./transform.js";

export const runLengthCodec: Codec = defineCodec({
  id: "rle",
  role: "transform",
  summary: "Run-length coding: shortens a run of equal bytes to four of them and a count.",
  encode: (input) => encodeRuns(input),
  decode: (input, _options, context) => decodeRuns(input, context),
});
