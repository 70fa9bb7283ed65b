import type { Plugin } from "@bitloom/core";
import { defaultOf } from "./default-of.js";

/** Our codecs that no entry bundles until they are first used. Their ids are also in on-demand-ids.ts. */
export const ON_DEMAND: readonly Plugin[] = [
  {
    name: "@bitloom/channel",
    lazyCodecs: defaultOf({}),
  },
];
