import type { Registry } from "@bitloom/registry";
import { FORMAT_CODERS } from "../formats/coders.js";
import { INTEROP } from "../registries/interop.js";
import { createLazyRegistry } from "../registries/lazy.js";
import { createGeneralEngine } from "./general-engine.js";
import type { Engine } from "./tasks.js";

/** Has every format and, unless it is given a registry, every built-in codec. It loads each on first use. */
export function createTierEngine(registry?: Registry): Engine {
  const codecs = registry ?? createLazyRegistry().register(INTEROP, { trusted: true });
  return createGeneralEngine(codecs, FORMAT_CODERS, () => false);
}
