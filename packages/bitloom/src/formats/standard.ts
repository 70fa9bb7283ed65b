import {
  decodeBzip2Stream,
  decodeGzipStream,
  decodeZlibStream,
  decodeZStream,
  encodeBzip2Stream,
  encodeGzipStream,
  encodeZlibStream,
  encodeZStream,
} from "@bitloom/formats";
import type { FormatCoder } from "./coders.js";

export const gzip: FormatCoder = {
  encode: encodeGzipStream,
  decode: decodeGzipStream,
};

export const zlib: FormatCoder = {
  encode: encodeZlibStream,
  decode: decodeZlibStream,
};

export const bzip2: FormatCoder = {
  encode: encodeBzip2Stream,
  decode: decodeBzip2Stream,
};

export const z: FormatCoder = {
  encode: ({ level = 9, ...options }) => encodeZStream({ ...options, bits: Math.min(16, 8 + level) }),
  decode: decodeZStream,
};
