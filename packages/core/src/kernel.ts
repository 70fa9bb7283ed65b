import { LimitExceededError, UnsupportedError } from "./errors.js";
import { keptUntilRelease } from "./kept-memory.js";
import { whyNotStarted } from "./kernel-failure.js";
import { formatCount } from "./limits.js";

const PAGE_SIZE = 65_536;
/** Kernels hold addresses in signed 32-bit integers. */
const MAX_MEMORY = 2_147_418_112;
/** Regions start on a cache line and have one to spare on each side, so a vector may overrun them. */
const CACHE_LINE = 64;
/** Of the text that our own kernels are embedded as. A module starts with the byte 0, and so with the first digit. */
const RADIX = 88;
const FIRST_DIGIT = 35;
const FIRST_MARK = 32;

/** A WebAssembly module that keeps its memory from one call to the next. */
export interface Kernel<Exports> {
  readonly exports: Exports;
  /** The whole memory. Take it again after `layout`, which may replace it. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /**
   * Makes room for regions of these sizes and returns their addresses. Every call starts at the same
   * address, and the regions hold whatever was there before.
   */
  layout(...sizes: number[]): number[];
}

/**
 * Returns a function that instantiates a module on first use, synchronously. After `releaseMemory` it gives a new,
 * blank kernel, so whatever stays in a kernel between calls must be tied to the kernel itself.
 *
 * @param name what it does, for the error where WebAssembly is forbidden
 * @param base64 the module, which exports `memory`. It may also be compiled already, or packed by our build
 */
export function lazyKernel<Exports>(
  name: string,
  base64: string | WebAssembly.Module,
): () => Kernel<Exports> {
  return keptUntilRelease(kernelFactory<Exports>(name, base64));
}

/**
 * Like `lazyKernel`, but each call gives a new instance, which lives as long as its caller holds it.
 *
 * @internal
 */
export function kernelFactory<Exports>(
  name: string,
  base64: string | WebAssembly.Module,
): () => Kernel<Exports> {
  let module = base64;
  return () => {
    let exports: WebAssembly.Exports;
    let binary: Uint8Array<ArrayBuffer> | undefined;
    try {
      if (typeof module === "string") {
        binary = decodeModule(module);
        module = new WebAssembly.Module(binary);
      }
      exports = new WebAssembly.Instance(module).exports;
    } catch (cause) {
      throw new UnsupportedError(`${name} needs WebAssembly${whyNotStarted(cause, binary)}`, { cause });
    }
    return createKernel<Exports>(name, exports);
  };
}

/** Reads base64, or the form of scripts/packaging/packed-bytes.mjs, which gzips better. */
function decodeModule(text: string): Uint8Array<ArrayBuffer> {
  if (text.charCodeAt(0) !== FIRST_DIGIT) return Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0));
  const binary = new Uint8Array(text.length);
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < FIRST_DIGIT) binary[length] = RADIX * (code - FIRST_MARK + 1);
    else binary[length++] += code - FIRST_DIGIT;
  }
  return binary.subarray(0, length);
}

function createKernel<Exports>(name: string, exports: WebAssembly.Exports): Kernel<Exports> {
  const memory = exports.memory as WebAssembly.Memory;
  const staticEnd = memory.buffer.byteLength;
  const kernel = {
    exports: exports as Exports,
    bytes: new Uint8Array(memory.buffer),
    layout(...sizes: number[]): number[] {
      let end = staticEnd + CACHE_LINE;
      const addresses = sizes.map((size) => {
        const address = end;
        end += (Math.ceil(size / CACHE_LINE) + 1) * CACHE_LINE;
        return address;
      });
      if (end > kernel.bytes.length) {
        grow(name, memory, end);
        kernel.bytes = new Uint8Array(memory.buffer);
      }
      return addresses;
    },
  };
  return kernel;
}

function grow(name: string, memory: WebAssembly.Memory, size: number): void {
  const message = `${name} could not get ${formatCount(size)} bytes of memory. Use smaller blocks (--block-size).`;
  if (size > MAX_MEMORY) throw new LimitExceededError(message);
  try {
    memory.grow(Math.ceil((size - memory.buffer.byteLength) / PAGE_SIZE));
  } catch (cause) {
    throw new LimitExceededError(message, { cause });
  }
}
