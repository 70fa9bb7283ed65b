/**
 * The other formats, for the command and the playground. Programs use `bitloom/async`.
 *
 * @internal
 * @module
 */
export { createInPlaceApi } from "../async/in-place.js";
export { FORMAT_CODERS, type FormatCoder } from "./coders.js";
export { detectFormat, FORMAT_SIGNATURES, type FormatSignature, formatOfName } from "./signatures.js";
