import type { FormatCoder } from "./coders.js";

/** Loads the formats that need no outside WebAssembly. */
export const STANDARD_CODERS: Readonly<Record<string, () => Promise<FormatCoder>>> = {
  gzip: async () => (await import("./standard.js")).gzip,
  bzip2: async () => (await import("./standard.js")).bzip2,
  z: async () => (await import("./standard.js")).z,
  zlib: async () => (await import("./standard.js")).zlib,
};
