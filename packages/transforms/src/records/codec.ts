import { type Codec, defineCodec } from "@bitloom/core";
import { inverseSplitRecords, splitRecords } from "./transform.js";

export const recordsCodec: Codec = defineCodec({
  id: "records",
  role: "transform",
  summary:
    "Finds tables of binary records among other data, splits them into planes and subtracts rising fields.",
  encode: (input, _options, context) => splitRecords(input, context),
  decode: (input, _options, context) => inverseSplitRecords(input, context),
});
