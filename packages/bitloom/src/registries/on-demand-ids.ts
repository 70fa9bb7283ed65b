/** The ids of on-demand.ts and interop.ts, without their loaders, which a bundler would follow. A test keeps them in step. */
export const ON_DEMAND_IDS: Readonly<Record<string, readonly string[]>> = {
  "@bitloom/channel": ["bch", "crc", "reed-muller", "polar", "turbo", "ldpc-nr", "ldpc-matrix"],
  "@bitloom/interop": ["zstd", "brotli", "lz4"],
};
