import * as z from "zod/mini";
import { DEFAULT_MEMORY, MAX_MEMORY, MIN_MEMORY } from "./settings.js";

type IntegerOption = z.ZodMiniDefault<z.ZodMiniInt>;

/** An integer option with its bounds, its default and its meaning. */
export function integerOption(least: number, most: number, fallback: number, meaning: string): IntegerOption {
  return z._default(z.int().check(z.gte(least), z.lte(most)), fallback).check(z.describe(meaning));
}

export function memoryOption(): IntegerOption {
  return integerOption(
    MIN_MEMORY,
    MAX_MEMORY,
    DEFAULT_MEMORY,
    "The most bytes that the model holds, such as 16M. When they are used up, it starts again.",
  );
}

/**
 * What a model needs for a message: its bound, or less if the message is short. Storage grows eightfold at
 * a time, so it may hold eight times what is in use.
 */
export function memoryNeeded(bound: number, size: number, bytesPerSymbol: number, fixed: number = 0): number {
  return Math.min(bound, 4 * MIN_MEMORY + 8 * (fixed + size * bytesPerSymbol));
}
