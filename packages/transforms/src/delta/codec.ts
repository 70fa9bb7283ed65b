import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { delta, inverseDelta, MAX_DELTA_STRIDE, MAX_DELTA_WIDTH } from "./transform.js";

export const deltaCodec: Codec = defineCodec({
  id: "delta",
  role: "transform",
  summary: "Replaces each number by its difference from an earlier one: for sound, images and measurements.",
  options: z.strictObject({
    width: z
      ._default(z.int().check(z.gte(1), z.lte(MAX_DELTA_WIDTH)), 1)
      .check(z.describe("Bytes in an element, a little-endian integer.")),
    stride: z
      ._default(z.int().check(z.gte(1), z.lte(MAX_DELTA_STRIDE)), 1)
      .check(z.describe("How many elements back the one to subtract is: the number of channels or columns.")),
    zigzag: z
      ._default(z.boolean(), false)
      .check(z.describe("Writes the differences 0, -1, 1, -2 as 0, 1, 2, 3, which suits shuffle.")),
  }),
  implied: { width: 1, stride: 1, zigzag: false },
  examples: [{ width: 2, stride: 2 }, { stride: 3 }, { width: 4, zigzag: true }],
  elementSize: ({ width }) => width,
  encode: delta,
  decode: inverseDelta,
});
