// An outside library becomes a plugin by a descriptor like these: its options as a schema, its failures as
// typed errors, and the output limit passed on.

import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { decodeDeflate, decodeGzip, decodeZlib, encodeDeflate, encodeGzip, encodeZlib } from "./deflate.js";

const options = z.strictObject({
  level: z
    ._default(z.int().check(z.gte(0), z.lte(9)), 6)
    .check(z.describe("1 is fastest and 9 smallest; 0 only stores")),
});

function deflateFamily(
  id: string,
  summary: string,
  encode: typeof encodeZlib,
  decode: typeof decodeZlib,
): Codec {
  return defineCodec({
    id,
    role: "compress",
    summary,
    options,
    examples: [{ level: 9 }],
    encode: (input, { level }) => encode(input, { level }),
    decode: (input, _options, { maxOutput }) => decode(input, { maxOutput }),
  });
}

export const deflateCodecs: readonly Codec[] = [
  deflateFamily("deflate", "Raw deflate: LZ77 with Huffman codes.", encodeDeflate, decodeDeflate),
  deflateFamily("zlib", "The zlib format: deflate with an Adler-32 checksum.", encodeZlib, decodeZlib),
  deflateFamily("gzip", "The gzip format: deflate with a CRC-32 and the length.", encodeGzip, decodeGzip),
];

export const [deflateCodec, zlibCodec, gzipCodec]: readonly Codec[] = deflateCodecs;
