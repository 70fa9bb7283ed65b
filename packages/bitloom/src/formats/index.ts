export { FORMAT_CODERS, type FormatCoder } from "./coders.js";
export { detectFormat, FORMAT_SIGNATURES, type FormatSignature } from "./signatures.js";
