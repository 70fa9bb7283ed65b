import { type CodecContext, type Kernel, lazyKernel } from "@bitloom/core";
import { decodeBlocks, encodeBlocks } from "../block-coder.js";
import wasm from "../generated/tans.js";
import type { AnsExports } from "./trace.js";

export const tansKernel: () => Kernel<AnsExports> = /* @__PURE__ */ lazyKernel("tANS", wasm);

/** Codes bytes with tabled ANS and their own counts, which it writes first. A symbol may take under a bit. */
export function encodeTans(input: Uint8Array): Uint8Array {
  return encodeBlocks(tansKernel(), input);
}

/** Reverses `encodeTans`. */
export function decodeTans(
  input: Uint8Array,
  context: Pick<CodecContext, "maxOutput" | "allocate"> = {},
): Uint8Array {
  return decodeBlocks("tANS", tansKernel(), input, context);
}
