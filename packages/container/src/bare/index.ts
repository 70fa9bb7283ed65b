/**
 * Frames with no envelope and no salvage, for entries that must stay small. Nothing here may lead to the envelope, or
 * import a value from the registry: a bundler that splits code would load all of either.
 *
 * @internal
 * @module
 */
export { decodePlainChunks, decodePlainFile, encodePlainFile, type PlainDecoding } from "./plain.js";
export { type BareSettings, decodeBareChunks, encodeBareChunks, runBareJob } from "./streams.js";
