/** What surrounds the deflate data: nothing, RFC 1950's frame or RFC 1952's. */
export type Wrapper = "deflate" | "zlib" | "gzip";

/** zlib selects the wrapper by the sign and range of the window size, here always 32 KiB. */
export const WINDOW_BITS: Readonly<Record<Wrapper, number>> = { deflate: -15, zlib: 15, gzip: 31 };

/** The most bytes that go to pako, or come from it, in one call. */
export const PIECE_SIZE: number = 262_144;
