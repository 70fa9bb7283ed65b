import type { BlockPool } from "@bitloom/container";
import type { Binary, Input } from "../input.js";
import { type CompressAsyncOptions, call, type DecompressAsyncOptions } from "./call.js";
import type { Platform } from "./platform.js";
import { Workers } from "./workers.js";

export interface AsyncApi {
  compressAsync(input: Input | Blob, options?: CompressAsyncOptions): Promise<Uint8Array<ArrayBuffer>>;
  decompressAsync(input: Binary | Blob, options?: DecompressAsyncOptions): Promise<Uint8Array<ArrayBuffer>>;
  sharedPool(): BlockPool;
}

/** The functions of `bitloom/async`, on a platform's workers. */
export function createApi(platform: Platform): AsyncApi {
  let made: Workers | undefined;
  const workers = (): Workers => {
    made ??= new Workers(platform);
    return made;
  };
  return {
    compressAsync: (input, options) => call(workers(), "compress", input, options),
    decompressAsync: (input, options) => call(workers(), "decompress", input, options),
    sharedPool: () => workers().pool,
  };
}
