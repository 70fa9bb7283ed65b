import { type Engine, nodeEngine, nodeZlib } from "@bitloom/core/coders";
import type { Writer } from "../run.js";
import { loadPortableEncoder } from "./portable-encoder.js";

export const brotliWriter: Writer = {
  levels: { least: 0, most: 11, usual: 11 },
  async load(): Promise<(level: number) => Engine> {
    const zlib = nodeZlib();
    if (!zlib) return loadPortableEncoder();
    return (level) =>
      nodeEngine(zlib, "BrotliCompress", { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: level } });
  },
};
