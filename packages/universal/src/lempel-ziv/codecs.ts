import type { Codec } from "@bitloom/core";
import { lz78Codec, lzwCodec } from "./dictionary/codecs.js";
import { lzfastCodec } from "./fast/codec.js";
import { lz77Codec, lzfgCodec, lzssCodec } from "./window/codecs.js";

export const lempelZivCodecs: readonly Codec[] = [
  lz77Codec,
  lzssCodec,
  lz78Codec,
  lzwCodec,
  lzfgCodec,
  lzfastCodec,
];
