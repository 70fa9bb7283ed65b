import { type Codec, defineCodec, MAX_BLOCK_SIZE } from "@bitloom/core";
import { inverseSortParts, sortParts } from "./transform.js";

export const sortedPartsCodec: Codec = defineCodec({
  id: "bwtparts",
  role: "transform",
  summary: "Burrows-Wheeler transform for mixed data: sorts code, text and tables apart from each other.",
  maxBlockSize: () => MAX_BLOCK_SIZE,
  memory: (size) => 6 * size,
  encode: (input, _options, context) => sortParts(input, context),
  decode: (input, _options, context) => inverseSortParts(input, context),
});
