import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { bareBurrowsWheelerCodec } from "./bare-codec.js";

export const burrowsWheelerCodec: Codec = defineCodec({
  ...bareBurrowsWheelerCodec,
  options: z.strictObject({
    context: z
      ._default(z.enum(["right", "left"]), "right")
      .check(z.describe("Sorts each byte by what follows it, or by what precedes it, read backwards.")),
  }),
  examples: [{ context: "left" }],
});
