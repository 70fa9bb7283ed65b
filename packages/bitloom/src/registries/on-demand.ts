import type { Codec, Plugin } from "@bitloom/core";
import { defaultOf } from "./default-of.js";

/** These have an asynchronous start, so it is their plugin that makes their descriptors. */
async function loadInterop(id: string): Promise<Codec> {
  const { lazyCodecs = {} } = (await import("@bitloom/interop")).default;
  return lazyCodecs[id]();
}

/** The codecs that no entry bundles until they are first used. Their ids are also in on-demand-ids.ts. */
export const ON_DEMAND: readonly Plugin[] = [
  {
    name: "@bitloom/channel",
    lazyCodecs: defaultOf({}),
  },
  {
    name: "@bitloom/interop",
    lazyCodecs: {
      zstd: () => loadInterop("zstd"),
      brotli: () => loadInterop("brotli"),
      lz4: () => loadInterop("lz4"),
    },
  },
];
