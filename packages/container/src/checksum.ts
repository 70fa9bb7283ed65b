import { xxHash32 } from "@bitloom/bitio/bare";
import { type Kernel, lazyKernel } from "@bitloom/core";
import wasm from "./generated/checksum.js";

interface ChecksumExports {
  start(seed: number): void;
  absorb(address: number, end: number, total: number): number;
}

/** The kernel is given this much at a time, which stays in the nearest cache. Less is not worth starting it for. */
const SLICE = 32_768;

const checksumKernel: () => Kernel<ChecksumExports> = /* @__PURE__ */ lazyKernel("the checksum", wasm);
let hasFailed = false;

/** `xxHash32`, for data that may be long. In JavaScript it would take a third of the time that `fast` decodes in. */
export function checksumOf(bytes: Uint8Array, seed: number = 0): number {
  if (bytes.length < SLICE || hasFailed) return xxHash32(bytes, seed);
  try {
    const kernel = checksumKernel();
    const [address] = kernel.layout(SLICE);
    let hash = 0;
    kernel.exports.start(seed);
    for (let start = 0; start < bytes.length; start += SLICE) {
      const slice = bytes.subarray(start, start + SLICE);
      kernel.bytes.set(slice, address);
      hash = kernel.exports.absorb(address, address + slice.length, bytes.length);
    }
    return hash >>> 0;
  } catch {
    // WebAssembly is forbidden here, which some pipelines can bear.
    hasFailed = true;
    return xxHash32(bytes, seed);
  }
}
