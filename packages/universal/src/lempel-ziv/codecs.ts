import type { Codec } from "@bitloom/core";

export const lempelZivCodecs: readonly Codec[] = [];
