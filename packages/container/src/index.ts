export { decodeChunks, decodeFile } from "./decode.js";
export { type ChunkSource, encodeChunks, encodeFile } from "./encode.js";
export type { RandomAccess } from "./frame/index-reader.js";
export type { LostRange } from "./frame/place.js";
export type { BlockPool } from "./jobs.js";
export { mapInOrder } from "./map-in-order.js";
export {
  type BlockInfo,
  type ByteRange,
  decodeRange,
  type FileInfo,
  inspect,
  type SeekableFile,
} from "./random-access.js";
export type { DecodeSettings, EncodeSettings, StreamSettings } from "./settings.js";
