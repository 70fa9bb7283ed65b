/** What surrounds the deflate data: nothing, RFC 1950's frame or RFC 1952's. */
export type Wrapper = "deflate" | "zlib" | "gzip";

/** zlib selects the wrapper by the sign and range of the window size, here always 32 KiB. */
export const WINDOW_BITS: Readonly<Record<Wrapper, number>> = { deflate: -15, zlib: 15, gzip: 31 };

/** Plainer words for some of zlib's messages. */
export const REASONS: Readonly<Record<string, string>> = {
  "incorrect data check": "checksum mismatch",
  "incorrect length check": "length mismatch",
  "incorrect header check": "header checksum mismatch",
  "header crc mismatch": "header checksum mismatch",
};

/** The number of deflate among the methods that a gzip or zlib header may name. */
export const DEFLATE_METHOD: number = 8;
