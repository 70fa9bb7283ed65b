import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { inverseMoveToFront, moveToFront, STACK_STARTS } from "./transform.js";

export const moveToFrontCodec: Codec = defineCodec({
  id: "mtf",
  role: "transform",
  summary: "Move-to-front: replaces each byte by its depth in a stack of recently seen bytes.",
  options: z.strictObject({
    start: z
      ._default(z.enum(STACK_STARTS), "ascending")
      .check(z.describe("The first stack: the first letter on top, the last on top, or empty with escapes.")),
  }),
  implied: { start: "ascending" },
  examples: [{ start: "descending" }, { start: "escape" }],
  encode: moveToFront,
  decode: inverseMoveToFront,
});
