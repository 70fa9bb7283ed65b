// The two loops of move-to-front, in WebAssembly where it runs and in TypeScript where it does not.
// Each works in place, on data and on a stack of all 256 letters with the top one first.

import { type Kernel, lazyKernel, UnsupportedError } from "@bitloom/core";
import wasm from "../generated/book-stack.js";

type Direction = "rank" | "unrank";
type BookStackExports = Record<Direction, (data: number, length: number, stack: number) => void>;

const CHUNK = 65_536;
const loadKernel = lazyKernel<BookStackExports>("move-to-front", wasm);
let kernel: Kernel<BookStackExports> | null | undefined;

export const plainLoops: Record<Direction, (data: Uint8Array, stack: Uint8Array) => void> = {
  rank(data: Uint8Array, stack: Uint8Array): void {
    for (let index = 0; index < data.length; index++) {
      const letter = data[index];
      let depth = 0;
      for (let carried = stack[0]; carried !== letter; ) {
        const below = stack[++depth];
        stack[depth] = carried;
        carried = below;
      }
      stack[0] = letter;
      data[index] = depth;
    }
  },
  unrank(data: Uint8Array, stack: Uint8Array): void {
    for (let index = 0; index < data.length; index++) {
      const letter = stack[data[index]];
      for (let depth = data[index]; depth > 0; depth--) stack[depth] = stack[depth - 1];
      stack[0] = letter;
      data[index] = letter;
    }
  },
};

function tryKernel(): Kernel<BookStackExports> | null {
  try {
    return loadKernel();
  } catch (error) {
    if (error instanceof UnsupportedError) return null;
    throw error;
  }
}

/** Replaces letters by depths, or depths by letters, in place. `initial` is left as it is. */
export function runBookStack(direction: Direction, data: Uint8Array, initial: Uint8Array): void {
  if (kernel === undefined) kernel = tryKernel();
  if (kernel === null) {
    plainLoops[direction](data, initial.slice());
    return;
  }
  const [stack, address] = kernel.layout(256, CHUNK);
  kernel.bytes.set(initial, stack);
  for (let start = 0; start < data.length; start += CHUNK) {
    const chunk = data.subarray(start, start + CHUNK);
    kernel.bytes.set(chunk, address);
    kernel.exports[direction](address, chunk.length, stack);
    chunk.set(kernel.bytes.subarray(address, address + chunk.length));
  }
}
