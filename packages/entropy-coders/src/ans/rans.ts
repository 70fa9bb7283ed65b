import type { CodecContext } from "@bitloom/core";
import { type BlockCoder, decodeBlocks, encodeBlocks, lazyBlockCoder } from "../block-coder.js";
import wasm from "../generated/rans.js";
import type { AnsExports } from "./trace.js";

export const ransCoder: () => BlockCoder<AnsExports> = /* @__PURE__ */ lazyBlockCoder("rANS", wasm);

/** Codes bytes with range ANS and their own counts, which it writes first. A symbol may take under a bit. */
export function encodeRans(input: Uint8Array): Uint8Array {
  return encodeBlocks(ransCoder(), input);
}

/** Reverses `encodeRans`. */
export function decodeRans(input: Uint8Array, { maxOutput }: CodecContext = {}): Uint8Array {
  return decodeBlocks(ransCoder(), input, maxOutput);
}
