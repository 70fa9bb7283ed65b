import { decodeChunks, encodeChunks } from "@bitloom/container";
import type { Registry } from "@bitloom/registry";
import { createEngine } from "./engine.js";
import { codeOtherFormat } from "./other-formats.js";
import type { Engine } from "./tasks.js";

/** Has a registry's codecs, the whole container, and every built-in format. */
export function createCustomEngine(registry: Registry): Engine {
  return createEngine({ registry, compress: encodeChunks, decompress: decodeChunks, codeOtherFormat });
}
