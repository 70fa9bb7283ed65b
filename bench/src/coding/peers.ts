import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { type Contender, loadPeer, npmPeer } from "../contenders.js";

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
const RANS_MODULE = "@jkbonfield/htscodecs/rans4x16.js";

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

/**
 * This module requires the package bzip2, which htscodecs does not declare and uses only for another mode.
 * It is run as it stands, with an empty object for that.
 */
function htsArithmetic(): Contender {
  if (!loadPeer(RANS_MODULE)) return { name: HTS_ARITHMETIC };
  const path = createRequire(new URL("../../peers/", import.meta.url)).resolve(
    "@jkbonfield/htscodecs/arith_gen.js",
  );
  const load = (name: string): unknown => (name === "bzip2" ? {} : createRequire(path)(name));
  const module = { exports: undefined as unknown };
  compileFunction(readFileSync(path, "utf8"), ["require", "module"], { filename: path })(load, module);
  return { name: HTS_ARITHMETIC, codec: adaptCram(new (module.exports as new () => CramCodec)()) };
}

/** The order-0 coders on npm. */
export function entropyPeers(): Contender[] {
  return [
    npmPeer<Pako>(PAKO, "pako", (pako) => ({
      encode: (input) => pako.deflateRaw(input, { strategy: Z_HUFFMAN_ONLY }),
      decode: (bytes) => pako.inflateRaw(bytes),
    })),
    npmPeer<CramCodec>(HTS_RANS, RANS_MODULE, adaptCram),
    htsArithmetic(),
  ];
}
