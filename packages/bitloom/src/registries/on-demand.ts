import type { Plugin } from "@bitloom/core";
import { defaultOf } from "./default-of.js";

/** Our codecs that no entry bundles until they are first used. Their ids are also in on-demand-ids.ts. */
export const ON_DEMAND: readonly Plugin[] = [
  {
    name: "@bitloom/channel",
    lazyCodecs: defaultOf({
      bch: () => import("@bitloom/channel/codecs/bch"),
      crc: () => import("@bitloom/channel/codecs/crc"),
      "reed-muller": () => import("@bitloom/channel/codecs/reed-muller"),
      polar: () => import("@bitloom/channel/codecs/polar"),
      turbo: () => import("@bitloom/channel/codecs/turbo"),
      "ldpc-nr": () => import("@bitloom/channel/codecs/ldpc-nr"),
      "ldpc-matrix": () => import("@bitloom/channel/codecs/ldpc-matrix"),
    }),
  },
];
