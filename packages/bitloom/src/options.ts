import { BadOptionsError } from "@bitloom/core";
import type { Registry } from "@bitloom/registry";

/** The types that each option may have, as `typeof` names them. */
export type OptionTypes = Readonly<Record<string, readonly string[]>>;

/** The type of each option of every function, so that one object can serve both directions. */
const OPTION_TYPES: OptionTypes = {
  pipeline: ["string", "object"],
  protect: ["number"],
  blockSize: ["number"],
  verify: ["boolean"],
  window: ["number"],
  patchFrom: ["object"],
  dictionary: ["object"],
  flushTimeout: ["number"],
  maxOutput: ["number"],
  memory: ["number"],
  salvage: ["function"],
  onRepair: ["function"],
  registry: ["object"],
  signal: ["object"],
  pool: ["object"],
};

interface Checking {
  /** The options that only the caller has. */
  readonly more?: OptionTypes;
  /** Words a guess at a mistyped name. The smallest entries do without. */
  readonly suggest?: (word: string, names: readonly string[]) => string;
}

function checkOption(name: string, value: unknown, { more = {}, suggest }: Checking): void {
  // A mistyped `protect` must not give a file that only seems protected.
  if (!Object.hasOwn(OPTION_TYPES, name) && !Object.hasOwn(more, name)) {
    const names = Object.keys({ ...OPTION_TYPES, ...more });
    throw new BadOptionsError(
      `there is no option "${name}".${suggest?.(name, names) ?? ""} The options are: ${names.join(", ")}.`,
    );
  }
  const types = more[name] ?? OPTION_TYPES[name];
  if (value !== undefined && value !== null && !types.includes(typeof value)) {
    throw new BadOptionsError(
      `the option ${name} must be of type ${types.join(" or ")}, not ${typeof value}.`,
    );
  }
  if (name === "registry" && value && typeof (value as Registry).resolveStored !== "function") {
    throw new BadOptionsError(
      "the option registry must be a Registry. Make one with createRegistry([plugin]).",
    );
  }
}

/** Refuses options that are unknown, or of the wrong type. */
export function checkOptions(options: object, checking: Checking): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new BadOptionsError('the options must be an object, such as { pipeline: "max" }.');
  }
  for (const name in options) checkOption(name, options[name as keyof object], checking);
}
