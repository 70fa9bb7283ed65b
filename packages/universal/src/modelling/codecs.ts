import type { Codec, ModelDefinition } from "@bitloom/core";
import { countingModels } from "./counting/definitions.js";
import { ctwCodec } from "./ctw/codec.js";
import { ctwModel } from "./ctw/definition.js";
import { enumerativeCodec } from "./enumerative/codec.js";
import { ppmCodec } from "./ppm/codec.js";
import { ppmModel } from "./ppm/definition.js";

export const modellingCodecs: readonly Codec[] = [enumerativeCodec, ppmCodec, ctwCodec];
export const adaptiveModels: readonly ModelDefinition[] = [...countingModels, ppmModel, ctwModel];
