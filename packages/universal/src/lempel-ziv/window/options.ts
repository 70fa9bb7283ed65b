import * as z from "zod/mini";
import { MAX_WINDOW } from "./match-finder.js";

export function windowOption(standard: number): z.ZodMiniDefault<z.ZodMiniNumberFormat> {
  return z
    ._default(z.int().check(z.gte(1), z.lte(MAX_WINDOW)), standard)
    .check(z.describe("How many bytes back a match may start."));
}
