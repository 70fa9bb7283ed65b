export { BitReader } from "./bit-reader.js";
export { BitWriter } from "./bit-writer.js";
export { ByteReader } from "./byte-reader.js";
export { ByteWriter } from "./byte-writer.js";
export { xxHash32 } from "./xxhash.js";
