import { ByteReader, ByteWriter } from "@bitloom/bitio";
import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { countVarints } from "../varints.js";
import { emitIntervals, followIntervals } from "./transform.js";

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
  encode(input, options, context) {
    const writer = new ByteWriter(input.length + 1024);
    emitIntervals(input, options, context, (interval) => writer.writeVarint(interval));
    return writer.toBytes();
  },
  decode(input, options, context) {
    const reader = new ByteReader(input);
    return followIntervals(countVarints(input), options, context, () => reader.readVarint());
  },
});
