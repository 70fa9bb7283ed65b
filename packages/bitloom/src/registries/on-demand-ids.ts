/** The ids of on-demand.ts, without their loaders, which a bundler would follow. A test keeps the two in step. */
export const ON_DEMAND_IDS: Readonly<Record<string, readonly string[]>> = {
  "@bitloom/channel": [],

  "@bitloom/interop": ["zstd", "brotli", "lz4"],
};
