// `bitloom/async` under the export condition `node`. Its types are those of async/index.ts.

import { type AsyncApi, createApi } from "../async/api.js";
import { nodePlatform } from "./platform.js";

export * from "../async/common-exports.js";

export const { compressAsync, decompressAsync, sharedPool }: AsyncApi = createApi(nodePlatform);
