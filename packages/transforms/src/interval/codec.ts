import { type Codec, checkOutputSize, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { readVarints, writeVarints } from "../varints.js";
import { intervals, inverseIntervals } from "./transform.js";

/** The format: each interval as a varint. */
export const intervalCodec: Codec = defineCodec({
  id: "interval",
  role: "transform",
  summary: "Interval coding: replaces each byte by the distance back to the same byte.",
  options: z.strictObject({
    from: z
      ._default(z.int().check(z.gte(0), z.lte(1)), 1)
      .check(z.describe("The number for a repeated letter: 1 counts the distance, 0 the letters between.")),
  }),
  implied: { from: 1 },
  examples: [{ from: 0 }],
  memory: (size) => 8 * size,
  encode: (input, options, context) => writeVarints(intervals(input, options, context)),
  decode(input, options, context) {
    const numbers = readVarints(input);
    checkOutputSize(numbers.length, context.maxOutput);
    return inverseIntervals(numbers, options, context);
  },
});
