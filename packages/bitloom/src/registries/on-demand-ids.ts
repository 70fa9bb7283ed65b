/** The ids of on-demand.ts and interop.ts, without their loaders, which a bundler would follow. A test keeps them in step. */
export const ON_DEMAND_IDS: Readonly<Record<string, readonly string[]>> = {
  "@bitloom/channel": [],

  "@bitloom/interop": ["zstd", "brotli", "lz4"],
};
