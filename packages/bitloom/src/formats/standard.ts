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
  decode: ({ maxOutput }) => decodeGzipStream({ maxOutput }),
};

export const zlib: FormatCoder = {
  encode: encodeZlibStream,
  decode: ({ maxOutput }) => decodeZlibStream({ maxOutput }),
};

export const bzip2: FormatCoder = {
  encode: encodeBzip2Stream,
  decode: ({ maxOutput }) => decodeBzip2Stream({ maxOutput }),
};

export const z: FormatCoder = {
  encode: ({ level = 9 }) => encodeZStream({ bits: Math.min(16, 8 + level) }),
  decode: ({ maxOutput }) => decodeZStream({ maxOutput }),
};
