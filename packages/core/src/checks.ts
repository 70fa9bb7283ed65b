// Checks for the arguments of plain functions. Types do not hold in JavaScript, and a slip there often gives a
// wrong result in place of an error.

import { assertAttached } from "./bytes.js";
import { BadInputError, BadOptionsError } from "./errors.js";
import { formatCount } from "./limits.js";

/** Text is quoted, or "5" would be refused as 5. */
function quote(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

/** Returns a parameter if it is an integer from `least` to `most`, and otherwise throws a `BadOptionsError`. */
export function checkInteger(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new BadOptionsError(
    `${name} must be an integer from ${formatCount(least)} to ${formatCount(most)}, not ${quote(value)}.`,
  );
}

/** Returns a parameter if it is one of its choices, and otherwise throws a `BadOptionsError`. */
export function checkChoice<Choice>(name: string, value: Choice, choices: readonly Choice[]): Choice {
  if (choices.includes(value)) return value;
  throw new BadOptionsError(`${name} must be one of ${choices.join(", ")}, not ${quote(value)}.`);
}

/**
 * Returns an object of options. It refuses a bare value, as in `shuffle(bytes, 8)`, which would pass for none.
 *
 * @param names if given, any other name is refused too
 */
export function checkOptions<Options>(options: Options, names?: readonly string[]): Options {
  if (typeof options !== "object" || options === null || Symbol.iterator in options) {
    const example = names?.join(", ") ?? "name: value";
    throw new BadOptionsError(`the options must be an object, like { ${example} }, not ${quote(options)}.`);
  }
  if (!names) return options;
  for (const name in options) {
    if (names.includes(name)) continue;
    throw new BadOptionsError(`there is no option "${name}". The options are: ${names.join(", ")}.`);
  }
  return options;
}

/** Refuses anything but an array or a typed array. A set or a number has no length, and would pass for empty. */
export function assertList(value: unknown, name: string): asserts value is ArrayLike<unknown> {
  if (typeof value === "object" && Number.isInteger((value as ArrayLike<unknown> | null)?.length))
    return assertAttached(value as ArrayLike<unknown>, name);
  throw new BadInputError(`${name} must be an array or a typed array, not ${quote(value)}.`);
}
