import { type CodecContext, type Kernel, lazyKernel } from "@bitloom/core";
import { decodeBlocks, encodeBlocks } from "../block-coder.js";
import wasm from "../generated/rans.js";
import type { AnsExports } from "./trace.js";

export const ransKernel: () => Kernel<AnsExports> = /* @__PURE__ */ lazyKernel("rANS", wasm);

/** Codes bytes with range ANS and their own counts, which it writes first. A symbol may take under a bit. */
export function encodeRans(input: Uint8Array): Uint8Array {
  return encodeBlocks(ransKernel(), input);
}

/** Reverses `encodeRans`. */
export function decodeRans(
  input: Uint8Array,
  context: Pick<CodecContext, "maxOutput" | "allocate"> = {},
): Uint8Array {
  return decodeBlocks("rANS", ransKernel(), input, context);
}
