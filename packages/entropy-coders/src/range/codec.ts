import { type Codec, type CodecContext, defineCodec, type Model } from "@bitloom/core";
import * as z from "zod/mini";
import { AdaptiveModel } from "../models/adaptive.js";
import { modelOption, stageModel } from "../models/definitions.js";
import { decodeAdaptiveRange, encodeAdaptiveRange } from "./adaptive-bytes.js";
import { decodeRange, encodeRange } from "./range.js";

export const rangeCodec: Codec = defineCodec({
  id: "range",
  role: "compress",
  summary: "Byte-wise range coder, with any model.",
  usesModel: true,
  options: z.strictObject({ model: modelOption() }),
  implied: { model: "adaptive" },
  encode(input, options, context) {
    const model = stageModel(options.model, context);
    return hasKernel(options.model, model, context)
      ? encodeAdaptiveRange(input, model)
      : encodeRange(input, model, context);
  },
  decode(input, options, context) {
    const model = stageModel(options.model, context);
    if (!hasKernel(options.model, model, context)) return decodeRange(input, model, context);
    return decodeAdaptiveRange(input, { ...model, maxOutput: context.maxOutput });
  },
});

/** Another model may be built on the same class and predict otherwise, so the id must match too. */
function hasKernel(
  id: string,
  model: Model,
  { trace, alphabetSize = 256 }: CodecContext,
): model is AdaptiveModel {
  return id === "adaptive" && model instanceof AdaptiveModel && alphabetSize === 256 && !trace;
}
