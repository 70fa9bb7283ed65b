import * as z from "zod/mini";
import { MAX_INDEX_BITS } from "./lzw-layout.js";

export function bitsOption(least: number, standard: number): z.ZodMiniDefault<z.ZodMiniNumberFormat> {
  return z
    ._default(z.int().check(z.gte(least), z.lte(MAX_INDEX_BITS)), standard)
    .check(z.describe("The widest index: the dictionary has at most 2^bits entries."));
}

export function dictionaryMemory(size: number, { bits }: { bits: number }): number {
  return size + 12 * Math.min(size, 2 ** bits);
}
