import { type Contender, npmPeer } from "../contenders.js";

interface Pako {
  deflateRaw(input: Uint8Array, options: { strategy: number }): Uint8Array;
  inflateRaw(input: Uint8Array): Uint8Array;
}

interface CramCodec {
  encode(input: Buffer, flags: number): Buffer;
  decode(input: Buffer): Buffer;
}

const Z_HUFFMAN_ONLY = 2;
const ORDER_0 = 0;

export const PAKO: string = "pako, Huffman only";
export const HTS_RANS: string = "htscodecs rANS 4x16";
export const HTS_ARITHMETIC: string = "htscodecs arithmetic";

function adaptCram(codec: CramCodec): Contender["codec"] {
  const view = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    encode: (input) => codec.encode(view(input), ORDER_0),
    decode: (bytes) => codec.decode(view(bytes)),
  };
}

/** The order-0 coders on npm. */
export function entropyPeers(): Contender[] {
  return [
    npmPeer<Pako>(PAKO, "pako", (pako) => ({
      encode: (input) => pako.deflateRaw(input, { strategy: Z_HUFFMAN_ONLY }),
      decode: (bytes) => pako.inflateRaw(bytes),
    })),
    npmPeer<CramCodec>(HTS_RANS, "@jkbonfield/htscodecs/rans4x16.js", adaptCram),
    npmPeer<new () => CramCodec>(HTS_ARITHMETIC, "@jkbonfield/htscodecs/arith_gen.js", (Coder) =>
      adaptCram(new Coder()),
    ),
  ];
}
