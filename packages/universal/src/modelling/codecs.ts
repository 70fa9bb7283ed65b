import type { Codec, ModelDefinition } from "@bitloom/core";
import { countingModels } from "./counting/definitions.js";
import { ctwModel } from "./ctw/definition.js";
import { enumerativeCodec } from "./enumerative/codec.js";
import { modelStage } from "./model-stage.js";
import { ppmModel } from "./ppm/definition.js";

export const modellingCodecs: readonly Codec[] = [
  enumerativeCodec,
  modelStage(ppmModel),
  modelStage(ctwModel),
];
export const adaptiveModels: readonly ModelDefinition[] = [...countingModels, ppmModel, ctwModel];
