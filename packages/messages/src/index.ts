export { checkDictionary } from "./dictionary-format.js";
export {
  createMessageCodec,
  type DecodeMessageOptions,
  type MessageCodec,
  type MessageCodecOptions,
  type MessageDecoder,
  type MessageEncoder,
  type SessionOptions,
} from "./message-codec.js";
export type { MessageMethod } from "./methods.js";
export { default } from "./plugin.js";
export type { Message } from "./text.js";
export { type TrainOptions, trainDictionary } from "./train.js";
export { compressToUrl, decompressFromUrl, type UrlOptions } from "./url.js";
