import type { Plugin } from "@bitloom/core";

/** The plugins of `--plugin`. The build writes this module anew: see tools/plugins.mjs. */
export const plugins: readonly Plugin[] = [];
