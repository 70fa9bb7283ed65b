/**
 * What the presets need of this package, without zod and without the other transforms.
 *
 * @internal
 * @module
 */
export { bareBurrowsWheelerCodec } from "../burrows-wheeler/bare-codec.js";
export { looksLikeProgram } from "../looks-like-program.js";
