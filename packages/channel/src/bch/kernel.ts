import { type Kernel, lazyKernel, UnsupportedError } from "@bitloom/core";
import { toSymbols } from "../checks.js";
import type { ExtensionField } from "../galois/extension-field.js";
import wasm from "../generated/bch.js";
import { resident } from "../resident.js";
import { algebraicFinder, type ErrorFinder } from "./algebraic.js";
import { type BchTables, buildTables, tableBytes } from "./tables.js";

/** See kernels/bch.ts. */
interface BchExports {
  choose(n: number, t: number, order: number, ...addresses: number[]): void;
  areBits(word: number): boolean;
  findErrors(word: number, positions: number): number;
}

const MAX_TABLE_BYTES = 2 ** 24;

const bchKernel: () => Kernel<BchExports> = /* @__PURE__ */ lazyKernel("BCH decoding", wasm);

function kernelFinder(field: ExtensionField, n: number, t: number): () => ErrorFinder {
  let tables: BchTables | undefined;
  return resident(bchKernel, (kernel): ErrorFinder => {
    tables ??= buildTables(field, n, t);
    const constants = [field.exp, field.log, tables.nibbles, tables.starts, tables.powers];
    const sizes = constants.map((table) => table.byteLength);
    const [word, found, ...addresses] = kernel.layout(n, 2 * t, ...sizes, 32 * t + 256);
    const { bytes, exports } = kernel;
    for (const [index, table] of constants.entries())
      bytes.set(new Uint8Array(table.buffer), addresses[index]);
    bytes.fill(0, word + n, word + n + 16);
    const { choose, areBits, findErrors } = exports;
    choose(n, t, field.order, ...addresses);
    const input = bytes.subarray(word, word + n);
    const output = new Uint16Array(bytes.buffer, found, t);
    return (received) => {
      input.set(received);
      if (!areBits(word)) toSymbols("the word", received, 2);
      const count = findErrors(word, found);
      if (count < 0) return undefined;
      const positions = new Array<number>(count);
      for (let index = 0; index < count; index++) positions[index] = output[index];
      return positions;
    };
  });
}

/** The kernel, or its plain twin where WebAssembly is forbidden or the tables would be large. It refuses bytes above 1. */
export function bchFinder(field: ExtensionField, n: number, t: number): ErrorFinder {
  let installed = tableBytes(field.order, n, t) <= MAX_TABLE_BYTES ? kernelFinder(field, n, t) : undefined;
  let twin: ErrorFinder | undefined;
  return (word) => {
    try {
      if (installed) return installed()(word);
    } catch (error) {
      if (!(error instanceof UnsupportedError)) throw error;
      installed = undefined;
    }
    twin ??= algebraicFinder(field, n, t);
    return twin(toSymbols("the word", word, 2));
  };
}
