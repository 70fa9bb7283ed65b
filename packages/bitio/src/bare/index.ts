/**
 * The bytes and the checksum, without the bits and the integer codes, which a bundler that splits code would load
 * with them from the main entry.
 *
 * @internal
 * @module
 */
export { ByteReader } from "../byte-reader.js";
export { ByteWriter } from "../byte-writer.js";
export { decodeVarint, encodeVarint } from "../varint.js";
export { xxHash32 } from "../xxhash.js";
