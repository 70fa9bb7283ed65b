import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { decodeLz77, encodeLz77, LZ77_WINDOW } from "./lz77.js";
import { windowOption } from "./options.js";

export const lz77Codec: Codec = defineCodec({
  id: "lz77",
  role: "compress",
  summary: "The original Lempel-Ziv method: each phrase is a distance, a length and one new letter.",
  options: z.strictObject({
    window: windowOption(LZ77_WINDOW),
    lengths: z
      ._default(z.enum(["plain", "bender-wolf"]), "plain")
      .check(z.describe("Sends a length whole, or as its excess over that of the second best match.")),
  }),
  examples: [{ lengths: "bender-wolf" }, { window: 255 }],
  memory: (size, { lengths }) => (lengths === "plain" ? 0 : 4 * size),
  encode: encodeLz77,
  decode: decodeLz77,
});
