import type { Codec } from "@bitloom/core";

export const contextMixingCodecs: readonly Codec[] = [];
