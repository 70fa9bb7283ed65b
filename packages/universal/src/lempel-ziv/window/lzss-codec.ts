import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { decodeLzss, encodeLzss, LENGTH_CODES, LZSS_WINDOW, MAX_SHORTEST } from "./lzss.js";
import { windowOption } from "./options.js";

export const lzssCodec: Codec = defineCodec({
  id: "lzss",
  role: "compress",
  summary: "A sliding window with flags: each phrase is either a copy or one letter.",
  options: z.strictObject({
    window: windowOption(LZSS_WINDOW),
    shortest: z
      ._default(z.int().check(z.gte(1), z.lte(MAX_SHORTEST)), 1)
      .check(
        z.describe("The shortest match that is copied. The classic method has 1; 3 makes smaller files."),
      ),
    code: z._default(z.enum(LENGTH_CODES), "monotone").check(z.describe("The integer code of the lengths.")),
  }),
  examples: [
    { window: 65_536, shortest: 3 },
    { window: 50, code: "levenshtein-positive" },
  ],
  encode: encodeLzss,
  decode: decodeLzss,
});
