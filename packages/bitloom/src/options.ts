import { BadOptionsError } from "@bitloom/core";
import { didYouMean, type Registry } from "@bitloom/registry";

/** The type of each option of every function, so that one object can serve both directions. */
const OPTION_TYPES: Readonly<Record<string, readonly string[]>> = {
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

function checkOption(name: string, value: unknown): void {
  // A mistyped `protect` must not give a file that only seems protected.
  if (!Object.hasOwn(OPTION_TYPES, name)) {
    const names = Object.keys(OPTION_TYPES);
    throw new BadOptionsError(
      `there is no option "${name}".${didYouMean(name, names)} The options are: ${names.join(", ")}.`,
    );
  }
  const types = OPTION_TYPES[name];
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
export function checkOptions(options: object): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new BadOptionsError('the options must be an object, such as { pipeline: "max" }.');
  }
  for (const name in options) checkOption(name, options[name as keyof object]);
}
