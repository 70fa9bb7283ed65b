type ByteStream = TransformStream<Uint8Array, Uint8Array>;

/** The streams of a format other than .blm. */
export interface FormatCoder {
  /** Absent if the format is only read. `level` is on the format's own scale. */
  encode?(options: { readonly level?: number }): ByteStream;
  decode(options: { readonly maxOutput?: number; readonly memory?: number }): ByteStream;
}

/** Loads the code of each format in signatures.ts that Bitloom reads. */
export const FORMAT_CODERS: Readonly<Record<string, () => Promise<FormatCoder>>> = {
  gzip: async () => (await import("./standard.js")).gzip,
  bzip2: async () => (await import("./standard.js")).bzip2,
  z: async () => (await import("./standard.js")).z,
  zlib: async () => (await import("./standard.js")).zlib,
};
