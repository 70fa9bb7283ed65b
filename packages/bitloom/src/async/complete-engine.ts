import { createLazyRegistry } from "../registries/lazy.js";
import { createEngine } from "./engine.js";
import { codeOtherFormat } from "./other-formats.js";
import type { Engine } from "./tasks.js";

/** Has every built-in codec and format, and loads each on first use. */
export function createTierEngine(): Engine {
  return createEngine({ registry: createLazyRegistry(), codeOtherFormat });
}
