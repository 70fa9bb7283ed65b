// Reads what a student types into a lesson's fields.
import { BadInputError, formatCount, LimitExceededError } from "@bitloom/core";

/** Items are apart by spaces or semicolons, or by a comma with a space after it: a bare comma may be a decimal one. */
export function readItems(text: string, noun: string, most: number, least: number = 1): string[] {
  const items = text.split(/,\s|[\s;]/).filter(Boolean);
  if (items.length < least)
    throw new BadInputError(`enter ${least} or more ${noun}, with spaces between them.`);
  if (items.length > most)
    throw new LimitExceededError(`this lesson draws up to ${most} ${noun}, not ${items.length}.`);
  return items;
}

export function readInteger(text: string, least: number, most: number): number {
  if (/^[-+]?\d+$/.test(text.trim()) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new BadInputError(
    `"${text.slice(0, 40)}" is not a whole number from ${formatCount(least)} to ${formatCount(most)}.`,
  );
}
