import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { decodeLz77, encodeLz77, LZ77_WINDOW } from "./lz77.js";
import { decodeLzfg, encodeLzfg, LZFG_WINDOW } from "./lzfg.js";
import { decodeLzss, encodeLzss, LENGTH_CODES, LZSS_WINDOW, MAX_SHORTEST } from "./lzss.js";
import { MAX_WINDOW } from "./match-finder.js";

function windowOption(standard: number): z.ZodMiniDefault<z.ZodMiniNumberFormat> {
  return z
    ._default(z.int().check(z.gte(1), z.lte(MAX_WINDOW)), standard)
    .check(z.describe("How many bytes back a match may start."));
}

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

export const lzssCodec: Codec = defineCodec({
  id: "lzss",
  role: "compress",
  summary: "A sliding window with flags: each phrase is either a copy or one letter.",
  options: z.strictObject({
    window: windowOption(LZSS_WINDOW),
    shortest: z
      ._default(z.int().check(z.gte(1), z.lte(MAX_SHORTEST)), 1)
      .check(z.describe("The shortest match that is copied. The textbook has 1; 3 makes smaller files.")),
    code: z._default(z.enum(LENGTH_CODES), "monotone").check(z.describe("The integer code of the lengths.")),
  }),
  examples: [
    { window: 65_536, shortest: 3 },
    { window: 50, code: "levenshtein-positive" },
  ],
  encode: encodeLzss,
  decode: decodeLzss,
});

export const lzfgCodec: Codec = defineCodec({
  id: "lzfg",
  role: "compress",
  summary:
    "Fiala and Greene's method: runs of literals, and copies that start where an earlier phrase started.",
  options: z.strictObject({ window: windowOption(LZFG_WINDOW) }),
  examples: [{ window: 100 }],
  memory: (size) => 4 * size,
  encode: encodeLzfg,
  decode: decodeLzfg,
});
