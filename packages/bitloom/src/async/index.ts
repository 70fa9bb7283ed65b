import { type AsyncApi, createApi } from "./api.js";
import { webPlatform } from "./web-platform.js";

export * from "./common-exports.js";

const api: AsyncApi = createApi(webPlatform);

/**
 * Compresses bytes, text or a Blob on workers, to the same bytes as `compress` gives. Leave an input of over 2 MiB
 * as it is until the promise settles.
 *
 * @function
 * @example await compressAsync(file, { pipeline: "max", signal, onProgress })
 */
export const compressAsync: AsyncApi["compressAsync"] = api.compressAsync;

/**
 * Restores a .blm file, or one in any other format that Bitloom reads, on workers.
 *
 * @function
 */
export const decompressAsync: AsyncApi["decompressAsync"] = api.decompressAsync;

/**
 * The workers of the asynchronous calls, as a pool for streams. They have the built-in codecs, and need no closing.
 *
 * @function
 * @example response.body.pipeThrough(decompressStream({ pool: sharedPool() }))
 */
export const sharedPool: AsyncApi["sharedPool"] = api.sharedPool;
