import type { EncodeSettings, FlushSettings, StreamSettings } from "@bitloom/container";
import { encodeBareChunks } from "@bitloom/container/bare";
import { type Codec, toTransformStream } from "@bitloom/core";
import { createBareRegistry } from "@bitloom/registry/bare";
import { decodeLzfast, encodeLzfast } from "@bitloom/universal";
import lzlive from "@bitloom/universal/codecs/lzlive";
import { type Input, inputChunks } from "../input.js";
import { fastPreset } from "../presets/fast.js";
import type { FastCompressOptions } from "./compress.js";
import { checkFastOptions } from "./options.js";

/** A stream may also flush, copy from earlier blocks, and use a pool. */
export interface FastStreamOptions
  extends FastCompressOptions,
    FlushSettings,
    StreamSettings,
    Pick<EncodeSettings, "window"> {}

/** The stage at its usual level. Its full descriptor would bring in zod. */
const lzfast: Codec = {
  id: "lzfast",
  role: "compress",
  summary: "",
  encode: (input) => encodeLzfast(input),
  decode: (input, _options, context) => decodeLzfast(input, context),
};

/** Compresses a stream, to the same bytes as `compress` gives unless it is flushed. */
export function compressStream(options: FastStreamOptions = {}): TransformStream<Input, Uint8Array> {
  checkFastOptions(options, ["flushTimeout", "window", "pool"]);
  const settings = {
    ...options,
    pipeline: "fast",
    registry: createBareRegistry(fastPreset, [lzfast, lzlive]),
  };
  return toTransformStream((source) => encodeBareChunks(source, settings), options.signal, inputChunks);
}
