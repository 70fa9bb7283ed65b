import { formatCount, type Kernel, LimitExceededError, lazyKernel, MAX_BLOCK_SIZE } from "@bitloom/core";
import wasm from "./generated/sorting.js";

interface SortingExports {
  suffixArray(text: number, length: number, order: number, scratch: number): void;
  transform(text: number, length: number, order: number, scratch: number, rows: number, step: number): void;
  restore(
    column: number,
    length: number,
    links: number,
    counts: number,
    rows: number,
    step: number,
    output: number,
  ): void;
}

export const sortingKernel: () => Kernel<SortingExports> = lazyKernel("suffix sorting", wasm);

/** Copies a text into the kernel, and returns the addresses of it, its order, the scratch space and `extra` bytes. */
export function loadForSorting(text: Uint8Array, extra: number = 0): number[] {
  const { length } = text;
  if (length > MAX_BLOCK_SIZE) {
    throw new LimitExceededError(
      `suffix sorting takes at most 128 MiB at a time, not ${formatCount(length)} bytes.`,
    );
  }
  const kernel = sortingKernel();
  const addresses = kernel.layout(length, 4 * length, 9 * length + 4096, extra);
  kernel.bytes.set(text, addresses[0]);
  return addresses;
}
