import type { Codec, Plugin } from "@bitloom/core";

/** These have an asynchronous start, so it is their plugin that makes their descriptors. */
async function loadInterop(id: string): Promise<Codec> {
  const { lazyCodecs = {} } = (await import("@bitloom/interop")).default;
  return lazyCodecs[id]();
}

/** Other people's codecs. They weigh a megabyte, so they have a list of their own, which a worker can leave out. */
export const INTEROP: Plugin = {
  name: "@bitloom/interop",
  lazyCodecs: {
    zstd: () => loadInterop("zstd"),
    brotli: () => loadInterop("brotli"),
    lz4: () => loadInterop("lz4"),
  },
};
