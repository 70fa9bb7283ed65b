import { assertBytes, type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { modelOption, stageModel } from "../models/definitions.js";
import { decodeArithmetic, decodeExact, encodeArithmetic, encodeExact, MAX_EXACT_LENGTH } from "./message.js";
import { DEFAULT_PRECISION, MAX_PRECISION, MIN_PRECISION } from "./register.js";

export const arithmeticCodec: Codec = defineCodec({
  id: "arithmetic",
  role: "compress",
  summary: "Bit-wise arithmetic coder, with any model.",
  usesModel: true,
  options: z.strictObject({
    model: modelOption(),
    precision: z
      ._default(z.int().check(z.gte(MIN_PRECISION), z.lte(MAX_PRECISION)), DEFAULT_PRECISION)
      .check(z.describe("The bits in a register. Below 26, an unlikely symbol may be refused.")),
    exact: z
      ._default(z.boolean(), false)
      .check(z.describe("Uses exact fractions and no registers, for 1,024 bytes at a time.")),
  }),
  implied: { model: "adaptive", precision: 48, exact: false },
  examples: [{ precision: 26 }, { exact: true }],
  maxBlockSize: ({ exact }) => (exact ? MAX_EXACT_LENGTH : Number.POSITIVE_INFINITY),
  encode(input, { model: id, precision, exact }, context) {
    assertBytes(input);
    const model = stageModel(id, context);
    return exact ? encodeExact(input, model, context) : encodeArithmetic(input, model, precision, context);
  },
  decode(input, { model: id, precision, exact }, context) {
    const model = stageModel(id, context);
    return exact ? decodeExact(input, model, context) : decodeArithmetic(input, model, precision, context);
  },
});
