import type { Codec } from "@bitloom/core";
import { modelStage } from "../model-stage.js";
import { ppmModel } from "./definition.js";

export const ppmCodec: Codec = modelStage(ppmModel);
