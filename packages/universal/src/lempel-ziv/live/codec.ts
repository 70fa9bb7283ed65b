import { type Codec, defineCodec } from "@bitloom/core";
import { createLzliveDecoder, decodeLzlive } from "./decoder.js";
import { createLzliveEncoder, encodeLzlive } from "./encoder.js";

export const lzliveCodec: Codec = defineCodec({
  id: "lzlive",
  role: "compress",
  summary:
    "LZ77 with an adaptive range code and no tables to send: for the small pieces of a flushed stream.",
  encode: encodeLzlive,
  decode: (input, _options, context) => decodeLzlive(input, context),
  createEncoder: createLzliveEncoder,
  createDecoder: createLzliveDecoder,
});
