import { UnsupportedError } from "@bitloom/core";
import { didYouMean, type Registry } from "@bitloom/registry";
import { checkOptions } from "../options.js";
import { createLoadedRegistry } from "./built-in.js";
import { ON_DEMAND_IDS } from "./on-demand-ids.js";

/** Never handed out, so nobody can register into it or ask it to load. */
let shared: Registry | undefined;

/** It lists the codecs that load on demand only so that an error can tell them from unknown ones. */
function createSynchronousRegistry(): Registry {
  const registry = createLoadedRegistry();
  const refuse = (): Promise<never> => Promise.reject(new UnsupportedError("this registry loads nothing."));
  for (const [name, ids] of Object.entries(ON_DEMAND_IDS))
    registry.register({ name, lazyCodecs: Object.fromEntries(ids.map((id) => [id, refuse])) });
  return registry;
}

/** Checks the options of a synchronous call, and supplies a registry if they name none. */
export function withLoadedRegistry<Options extends { registry?: Registry }>(
  options: Options,
): Options & { registry: Registry } {
  checkOptions(options, { suggest: didYouMean });
  if (options.registry) return options as Options & { registry: Registry };
  shared ??= createSynchronousRegistry();
  return { ...options, registry: shared };
}
