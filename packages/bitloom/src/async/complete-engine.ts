import type { Registry } from "@bitloom/registry";
import { FORMAT_CODERS } from "../formats/coders.js";
import { createLazyRegistry } from "../lazy/index.js";
import { createGeneralEngine } from "./general-engine.js";
import type { Engine } from "./tasks.js";

/** Has every format and, unless it is given a registry, every built-in codec. It loads each on first use. */
export function createTierEngine(registry?: Registry): Engine {
  return createGeneralEngine(registry ?? createLazyRegistry(), FORMAT_CODERS, () => false);
}
