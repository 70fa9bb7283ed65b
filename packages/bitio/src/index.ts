export { LsbBitReader } from "./bits/lsb-reader.js";
export { LsbBitWriter } from "./bits/lsb-writer.js";
export { BitReader } from "./bits/reader.js";
export type { BitSink } from "./bits/sink.js";
export type { BitSource } from "./bits/source.js";
export { BitWriter } from "./bits/writer.js";
export { ByteReader } from "./byte-reader.js";
export { ByteWriter } from "./byte-writer.js";
export { bestIntegerCode } from "./codes/best.js";
export { integerCode, integerCodeIds } from "./codes/by-name.js";
export {
  doubled,
  eliasDelta,
  eliasGamma,
  eliasOmega,
  expGolomb,
  levenshteinSimplified,
  monotone,
} from "./codes/elias.js";
export { fibonacci } from "./codes/fibonacci.js";
export { golomb, optimalGolombParameter, rice, truncatedBinary, unary } from "./codes/golomb.js";
export type { IntegerCode } from "./codes/integer-code.js";
export { leb128 } from "./codes/leb128.js";
export { levenshtein, levenshteinPositive, levenshteinW } from "./codes/levenshtein.js";
export { integerRedundancy, type LevenshteinBounds, levenshteinBounds } from "./codes/redundancy.js";
export { formatCodeword, parseCodewords } from "./codes/text.js";
export { zeta } from "./codes/zeta.js";
export { zigzag } from "./codes/zigzag.js";
export { decodeKey, encodeKey } from "./keys.js";
export { decodeVarint, encodeVarint } from "./varint.js";
export { xxHash32 } from "./xxhash.js";
