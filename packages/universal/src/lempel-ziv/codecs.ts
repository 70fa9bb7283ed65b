import type { Codec } from "@bitloom/core";
import { lzdenseCodec } from "./dense/codec.js";
import { lz78Codec } from "./dictionary/lz78-codec.js";
import { lzwCodec } from "./dictionary/lzw-codec.js";
import { lzfastCodec } from "./fast/codec.js";
import { lzliveCodec } from "./live/codec.js";
import { lz77Codec } from "./window/lz77-codec.js";
import { lzfgCodec } from "./window/lzfg-codec.js";
import { lzssCodec } from "./window/lzss-codec.js";

export const lempelZivCodecs: readonly Codec[] = [
  lz77Codec,
  lzssCodec,
  lz78Codec,
  lzwCodec,
  lzfgCodec,
  lzfastCodec,
  lzdenseCodec,
  lzliveCodec,
];
