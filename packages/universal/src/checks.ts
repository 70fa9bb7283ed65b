import { BadOptionsError } from "@bitloom/core";

/** A value for a message. Text is quoted, or "5" would be refused as 5. */
export function quote(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

/** Returns an option, if it is an integer within its bounds. */
export function checkInteger(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new BadOptionsError(`${name} must be an integer from ${least} to ${most}, not ${quote(value)}.`);
}

/** Returns an option, if it is one of its choices. */
export function checkChoice<Choice>(name: string, value: Choice, choices: readonly Choice[]): Choice {
  if (choices.includes(value)) return value;
  throw new BadOptionsError(`${name} must be one of ${choices.join(", ")}, not ${quote(value)}.`);
}
