import { type Codec, defineCodec } from "@bitloom/core";
import { removeRepeats, restoreRepeats } from "./rep.js";

export const repCodec: Codec = defineCodec({
  id: "rep",
  role: "transform",
  summary: "Takes out long repeats at any distance, which makes bwt faster and its output smaller.",
  encode: (input, _options, context) => removeRepeats(input, context),
  decode: (input, _options, context) => restoreRepeats(input, context),
});
