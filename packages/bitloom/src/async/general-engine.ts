import { decodeChunks, encodeChunks } from "@bitloom/container";
import type { Registry } from "@bitloom/registry";
import { createEngine } from "./engine.js";
import { type Coders, codeOtherFormat } from "./other-formats.js";
import type { Engine } from "./tasks.js";

/** An engine with the whole container, a registry's codecs, and some other formats. */
export function createGeneralEngine(
  registry: Registry,
  coders: Coders,
  lacks: (error: unknown) => boolean,
): Engine {
  return createEngine({
    registry,
    compress: encodeChunks,
    decompress: decodeChunks,
    codeOtherFormat: (...task) => codeOtherFormat(registry, coders, ...task),
    lacks,
  });
}
