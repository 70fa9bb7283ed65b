import { createLazyRegistry } from "../registries/lazy.js";
import { createCustomEngine } from "./custom-engine.js";
import type { Engine } from "./tasks.js";

/** Has every built-in codec and format, and loads each on first use. */
export function createTierEngine(): Engine {
  return createCustomEngine(createLazyRegistry());
}
