import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { decodeLz78, encodeLz78, LZ78_BITS } from "./lz78.js";
import { decodeLzw, encodeLzw, LZW_BITS, MIN_LZW_BITS } from "./lzw.js";
import { MAX_INDEX_BITS } from "./lzw-layout.js";

function bitsOption(least: number, standard: number): z.ZodMiniDefault<z.ZodMiniNumberFormat> {
  return z
    ._default(z.int().check(z.gte(least), z.lte(MAX_INDEX_BITS)), standard)
    .check(z.describe("The widest index: the dictionary has at most 2^bits entries."));
}

function dictionaryMemory(size: number, { bits }: { bits: number }): number {
  return size + 12 * Math.min(size, 2 ** bits);
}

export const lz78Codec: Codec = defineCodec({
  id: "lz78",
  role: "compress",
  summary: "A growing dictionary: each phrase is the index of an earlier phrase and one new letter.",
  options: z.strictObject({ bits: bitsOption(1, LZ78_BITS) }),
  examples: [{ bits: 4 }, { bits: 20 }],
  memory: dictionaryMemory,
  encode: encodeLz78,
  decode: decodeLz78,
});

export const lzwCodec: Codec = defineCodec({
  id: "lzw",
  role: "compress",
  summary: "Welch's growing dictionary, as in GIF and Unix compress: each phrase is an index alone.",
  options: z.strictObject({
    start: z
      ._default(z.enum(["escape", "full"]), "escape")
      .check(z.describe("The first dictionary: an escape that announces each new letter, or every letter.")),
    bits: bitsOption(MIN_LZW_BITS, LZW_BITS),
  }),
  examples: [{ start: "full" }, { bits: 9 }, { start: "full", bits: 12 }],
  memory: dictionaryMemory,
  encode: encodeLzw,
  decode: decodeLzw,
});
