import { BadOptionsError } from "@bitloom/core";
import { didYouMean, type Registry } from "@bitloom/registry";
import { createRegistry } from "./registry.js";

/** Those of every function, so that one object can serve both directions. */
const OPTION_NAMES =
  "pipeline protect blockSize verify maxOutput memory salvage onRepair registry signal pool".split(" ");

/** Never handed out, so nobody can register into it. */
let builtIn: Registry | undefined;

/** Supplies the built-in registry to options that name none. */
export function withRegistry<Options extends { registry?: Registry }>(
  options: Options,
): Options & { registry: Registry } {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new BadOptionsError('the options must be an object, such as { pipeline: "max" }.');
  }
  for (const name in options) {
    // A mistyped `protect` must not give a file that only seems protected.
    if (!OPTION_NAMES.includes(name)) {
      throw new BadOptionsError(
        `there is no option "${name}".${didYouMean(name, OPTION_NAMES)} The options are: ${OPTION_NAMES.join(", ")}.`,
      );
    }
  }
  if (options.registry) return options as Options & { registry: Registry };
  builtIn ??= createRegistry();
  return { ...options, registry: builtIn };
}
