import type { Codec } from "@bitloom/core";
import { modelStage } from "../model-stage.js";
import { ctwModel } from "./definition.js";

export const ctwCodec: Codec = modelStage(ctwModel);
