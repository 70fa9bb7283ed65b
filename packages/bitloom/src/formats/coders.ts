import { STANDARD_CODERS } from "./standard-coders.js";

type ByteStream = TransformStream<Uint8Array, Uint8Array>;

/** The streams of a format other than .blm. */
export interface FormatCoder {
  /** Absent if the format is only read. `level` is on the format's own scale. */
  encode?(options: { readonly level?: number; readonly flushTimeout?: number }): ByteStream;
  decode(options: {
    readonly maxOutput?: number;
    readonly memory?: number;
    /** Gets the fields of each member's header, which differ by format. */
    readonly onHeader?: (header: object) => void;
    readonly onTrailingGarbage?: (position: number) => void;
  }): ByteStream;
}

/** Loads the code of each format in signatures.ts that Bitloom reads. */
export const FORMAT_CODERS: Readonly<Record<string, () => Promise<FormatCoder>>> = {
  ...STANDARD_CODERS,
  xz: () => import("@bitloom/interop").then(({ decodeXzStream }) => ({ decode: decodeXzStream })),
  zstd: () =>
    import("@bitloom/interop").then(({ encodeZstdStream, decodeZstdStream }) => ({
      encode: encodeZstdStream,
      decode: decodeZstdStream,
    })),
  lz4: () =>
    import("@bitloom/interop").then(({ encodeLz4Stream, decodeLz4Stream }) => ({
      encode: encodeLz4Stream,
      decode: decodeLz4Stream,
    })),
  brotli: () =>
    import("@bitloom/interop").then(({ encodeBrotliStream, decodeBrotliStream }) => ({
      encode: encodeBrotliStream,
      decode: decodeBrotliStream,
    })),
};
