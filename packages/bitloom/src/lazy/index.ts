/**
 * The registry that the command starts with.
 *
 * @internal
 * @module
 */

import type { Registry } from "@bitloom/registry";
import { INTEROP } from "../registries/interop.js";
import { createLazyRegistry as createOwnRegistry } from "../registries/lazy.js";

/** All that `createRegistry` has, with nothing loaded until it is used, so that the command starts quickly. */
export function createLazyRegistry(): Registry {
  return createOwnRegistry().register(INTEROP, { trusted: true });
}
