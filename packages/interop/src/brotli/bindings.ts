// Both portable libraries wrap the Rust port of brotli with wasm-bindgen, and share this much of their interface.

import { bytesAt } from "../library.js";

export interface Bindings {
  readonly memory: WebAssembly.Memory;
  __wbindgen_malloc(size: number, alignment: number): number;
  __wbindgen_free(address: number, size: number, alignment: number): void;
  __wbg_get_brotlistreamresult_code(result: number): number;
  __wbg_get_brotlistreamresult_input_offset(result: number): number;
  __wbg_brotlistreamresult_free(result: number): void;
}

export const FINISHED: number = 1;
export const NEEDS_ROOM: number = 3;

/** Imports that are called only on the way to an error, and so may as well throw it. */
export function failingImports(module: string, fail: () => never): WebAssembly.Imports {
  return { [module]: new Proxy({}, { get: () => fail }) };
}

/** Copies a piece into the library, which frees it in the call that takes it. */
export function pass(rust: Bindings, piece: Uint8Array): number {
  const address = rust.__wbindgen_malloc(piece.length, 1);
  bytesAt(rust.memory, address).set(piece);
  return address;
}

/** Reads and frees the result of a step, whose output is at `address`. */
export function collect(
  rust: Bindings,
  result: number,
  [address, length]: Iterable<number>,
): { code: number; read: number; output: Uint8Array } {
  const output = bytesAt(rust.memory, address, length).slice();
  const code = rust.__wbg_get_brotlistreamresult_code(result);
  const read = rust.__wbg_get_brotlistreamresult_input_offset(result);
  rust.__wbindgen_free(address, length, 1);
  rust.__wbg_brotlistreamresult_free(result);
  return { code, read, output };
}
