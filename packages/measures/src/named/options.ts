// Channels and sources are named as stages are, `bsc:p=0.1`, and have schemas as stages do.
import type { Descriptor } from "@bitloom/core";
import * as z from "zod/mini";

/** A kind of channel, source or density. `chooseNamed` and `resolveOptions` of the registry read its text. */
export type Named = Pick<Descriptor, "id" | "summary" | "options">;

const NUMBER = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)(?:\/(\d+)|(%))?$/i;

/**
 * The numbers of an option such as `4_1/2_50%`, with NaN for what is none. Commas cannot part them, since they
 * part the options.
 *
 * @internal
 */
export function numbersOf(text: string): number[] {
  return text
    .trim()
    .split(/[\s_]+/)
    .map((word) => {
      const [, value, denominator, percent] = NUMBER.exec(word) ?? [];
      return Number(value) / (percent ? 100 : Number(denominator ?? 1));
    });
}

export function listOption(description: string): z.ZodMiniString<string> {
  const isList = (text: string): boolean => numbersOf(text).every(Number.isFinite);
  return z
    .string()
    .check(z.refine(isList, "write numbers joined by _, like 4_1_0.5."), z.describe(description));
}

export function positiveOption(description: string): z.ZodMiniNumber<number> {
  return z.number().check(z.gt(0), z.describe(description));
}

export function probabilityOption(description: string): z.ZodMiniNumber<number> {
  return z.number().check(z.gte(0), z.lte(1), z.describe(description));
}
