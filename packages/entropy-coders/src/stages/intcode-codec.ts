import { integerCodeIds } from "@bitloom/bitio";
import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { decodeIntcode, encodeIntcode } from "./intcode.js";

const TAKERS = {
  m: ["golomb"],
  k: ["rice", "exp-golomb", "zeta"],
  radix: ["levenshtein", "levenshtein-w"],
} as const;

function parameter(least: number, most: number, meaning: string): z.ZodMiniOptional<z.ZodMiniInt> {
  return z.optional(z.int().check(z.gte(least), z.lte(most))).check(z.describe(meaning));
}

export const intcodeCodec: Codec = defineCodec({
  id: "intcode",
  role: "compress",
  summary: "Writes each byte in an integer code, which suits small values such as ranks.",
  options: z
    .strictObject({
      code: z
        ._default(z.enum(integerCodeIds()), "elias-gamma")
        .check(z.describe("The integer code. Byte 0 takes its first word.")),
      signed: z
        ._default(z.boolean(), false)
        .check(z.describe("Reads bytes as -128 to 127, in zigzag order, as differences need.")),
      m: parameter(1, 256, "The parameter of golomb. Without it, each block gets its best."),
      k: parameter(0, 7, "The parameter of rice, exp-golomb and zeta. Without it, each block gets its best."),
      radix: parameter(2, 256, "The radix of levenshtein and levenshtein-w; 2 if absent."),
    })
    .check(
      z.refine<{ code: string; k?: number }>(
        ({ code, k }) => code !== "zeta" || k !== 0,
        "k of zeta is at least 1.",
      ),
      ...(["m", "k", "radix"] as const).map((name) =>
        z.refine<{ code: string; m?: number; k?: number; radix?: number }>(
          (options) => options[name] === undefined || TAKERS[name].some((id) => id === options.code),
          `the option ${name} goes with code=${TAKERS[name].join(" or ")}.`,
        ),
      ),
    ),
  implied: { signed: false },
  examples: [{ code: "levenshtein" }, { code: "rice", signed: true }, { code: "golomb", m: 5 }],
  encode: encodeIntcode,
  decode: decodeIntcode,
});
