import type { Codec, ModelDefinition } from "@bitloom/core";

export const modellingCodecs: readonly Codec[] = [];
export const adaptiveModels: readonly ModelDefinition[] = [];
