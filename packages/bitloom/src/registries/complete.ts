import { BadOptionsError, type Plugin } from "@bitloom/core";
import { didYouMean, type Registry } from "@bitloom/registry";
import { checkOptions } from "../options.js";
import { createLoadedRegistry } from "./built-in.js";
import { INTEROP } from "./interop.js";
import { ON_DEMAND } from "./on-demand.js";

/**
 * A new registry with every built-in codec, model and preset, and any plugins of yours. Some codecs load on demand:
 * streams do that by themselves, and a synchronous call needs `await registry.load(pipeline)` first.
 *
 * @example compress(bytes, { registry: createRegistry([acme]), pipeline: "acme/xor+default" })
 */
export function createRegistry(plugins: readonly Plugin[] = []): Registry {
  if (!Array.isArray(plugins))
    throw new BadOptionsError("createRegistry takes an array: createRegistry([plugin]).");
  const registry = createLoadedRegistry();
  for (const family of [...ON_DEMAND, INTEROP]) registry.register(family, { trusted: true });
  for (const plugin of plugins) registry.register(plugin);
  return registry;
}

/** Never handed out, so nobody can register into it. */
let shared: Registry | undefined;

/** Checks the options of a call that can wait, and supplies a registry if they name none. */
export function withRegistry<Options extends { registry?: Registry }>(
  options: Options,
): Options & { registry: Registry } {
  checkOptions(options, { suggest: didYouMean });
  if (options.registry) return options as Options & { registry: Registry };
  shared ??= createRegistry();
  return { ...options, registry: shared };
}
