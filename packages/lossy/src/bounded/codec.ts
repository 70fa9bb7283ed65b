import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { decodeWithinError } from "./decode.js";
import { encodeWithinError } from "./encode.js";
import { formatOf } from "./number-types.js";

export const quantizeCodec: Codec = defineCodec({
  id: "quantize",
  role: "lossy",
  summary: "Rounds and predicts numbers, each to within a stated error. Follow it with a compressor.",
  options: z.strictObject({
    type: z
      ._default(z.enum(["f32", "f64", "i16", "i32"]), "f32")
      .check(z.describe("how the numbers are stored, little-endian")),
    error: z
      ._default(z.number().check(z.gte(0)), 0)
      .check(z.describe("the most that a value may change; 0 loses nothing")),
  }),
  examples: [
    { type: "f32", error: 0.01 },
    { type: "f64", error: 1e-6 },
    { type: "i16", error: 2 },
    { type: "i32", error: 100 },
  ],
  encode: (input, options, context) => encodeWithinError(input, options, context),
  decode: (input, options, context) => decodeWithinError(input, options, context),
  elementSize: ({ type }) => formatOf(type).size,
  describeLoss: ({ type, error }) => `every ${type} value is within ${error} of the original`,
});
