import type { Registry } from "@bitloom/registry";
import { createEngine } from "./engine.js";
import { codeOtherFormat } from "./other-formats.js";
import type { Engine } from "./tasks.js";

/** Has the caller's codecs, and every built-in format. */
export function createCustomEngine(registry: Registry): Engine {
  return createEngine({ registry, codeOtherFormat });
}
