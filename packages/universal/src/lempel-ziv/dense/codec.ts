import { type Codec, defineCodec, MAX_BLOCK_SIZE } from "@bitloom/core";
import { decodeLzfast } from "../fast/lzfast.js";
import { encodeLzdense } from "./lzdense.js";

export const lzdenseCodec: Codec = defineCodec({
  id: "lzdense",
  role: "compress",
  summary: "The optimal parse in lzfast's format: slow to write, smaller, and as fast to read.",
  storedAs: "lzfast",
  maxBlockSize: () => MAX_BLOCK_SIZE,
  memory: (size) => size,
  encode: (input, _options, context) => encodeLzdense(input, context),
  decodesQuickly: true,
  decode: (input, _options, context) => decodeLzfast(input, context),
});
