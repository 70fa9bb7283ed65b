export { BitloomError, type ErrorCode, releaseMemory } from "@bitloom/core";
export type { CompressAsyncOptions, DecompressAsyncOptions } from "./call.js";
export type { Progress } from "./tasks.js";
