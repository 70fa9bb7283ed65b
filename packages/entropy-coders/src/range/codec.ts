import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { modelOption, stageModel } from "../models/definitions.js";
import { decodeRange, encodeRange } from "./range.js";

export const rangeCodec: Codec = defineCodec({
  id: "range",
  role: "compress",
  summary: "Byte-wise range coder, with any model.",
  usesModel: true,
  options: z.strictObject({ model: modelOption() }),
  implied: { model: "adaptive" },
  encode: (input, { model }, context) => encodeRange(input, stageModel(model, context), context),
  decode: (input, { model }, context) => decodeRange(input, stageModel(model, context), context),
});
