import type { Registry } from "@bitloom/registry";
import { INTEROP } from "../registries/interop.js";
import { createLazyRegistry as createOwnRegistry } from "../registries/lazy.js";

/**
 * All that `createRegistry` has, with nothing loaded until it is used, so that the command starts quickly.
 *
 * @internal
 */
export function createLazyRegistry(): Registry {
  return createOwnRegistry().register(INTEROP, { trusted: true });
}
