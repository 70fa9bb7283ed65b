import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { decodeLzw, encodeLzw, LZW_BITS, MIN_LZW_BITS } from "./lzw.js";
import { bitsOption, dictionaryMemory } from "./options.js";

export const lzwCodec: Codec = defineCodec({
  id: "lzw",
  role: "compress",
  summary: "Welch's growing dictionary, as in GIF and Unix compress: each phrase is an index alone.",
  options: z.strictObject({
    start: z
      ._default(z.enum(["escape", "full", "delayed"]), "escape")
      .check(
        z.describe(
          "The first dictionary: an escape that announces each new letter, or every letter. With delayed, every letter, and the newest entry waits a step.",
        ),
      ),
    bits: bitsOption(MIN_LZW_BITS, LZW_BITS),
  }),
  examples: [{ start: "full" }, { bits: 9 }, { start: "full", bits: 12 }, { start: "delayed", bits: 9 }],
  memory: dictionaryMemory,
  encode: encodeLzw,
  decode: decodeLzw,
});
