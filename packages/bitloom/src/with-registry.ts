import { BadOptionsError } from "@bitloom/core";
import type { Registry } from "@bitloom/registry";
import { createRegistry } from "./registry.js";

/** Never handed out, so nobody can register into it. */
let builtIn: Registry | undefined;

/** Supplies the built-in registry to options that name none. */
export function withRegistry<Options extends { registry?: Registry }>(
  options: Options,
): Options & { registry: Registry } {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new BadOptionsError('the options must be an object, such as { pipeline: "max" }.');
  }
  if (options.registry) return options as Options & { registry: Registry };
  builtIn ??= createRegistry();
  return { ...options, registry: builtIn };
}
