import type { CodecContext } from "@bitloom/core";
import { type BlockCoder, decodeBlocks, encodeBlocks, lazyBlockCoder } from "../block-coder.js";
import wasm from "../generated/tans.js";
import type { AnsExports } from "./trace.js";

export const tansCoder: () => BlockCoder<AnsExports> = /* @__PURE__ */ lazyBlockCoder("tANS", wasm);

/** Codes bytes with tabled ANS and their own counts, which it writes first. A symbol may take under a bit. */
export function encodeTans(input: Uint8Array): Uint8Array {
  return encodeBlocks(tansCoder(), input);
}

/** Reverses `encodeTans`. */
export function decodeTans(input: Uint8Array, { maxOutput }: CodecContext = {}): Uint8Array {
  return decodeBlocks(tansCoder(), input, maxOutput);
}
