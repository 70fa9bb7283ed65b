import { definePlugin, type Plugin } from "@bitloom/core";
import { contextMixingCodecs } from "./cm/codecs.js";
import { lempelZivCodecs } from "./lempel-ziv/codecs.js";
import { adaptiveModels, modellingCodecs } from "./modelling/codecs.js";
import { bwtDistanceCodec } from "./recency/bwt-distance.js";
import { bwtStackCodec } from "./recency/bwt-stack.js";
import { intervalCodeCodec } from "./recency/interval-code.js";
import { repCodec } from "./rep/codec.js";
import { runfastCodec } from "./runfast/codec.js";
import { runmixCodec } from "./runmix/codec.js";

/** Every codec and model of the package, for a registry. */
const plugin: Plugin = definePlugin({
  name: "@bitloom/universal",
  codecs: [
    ...modellingCodecs,
    intervalCodeCodec,
    bwtStackCodec,
    bwtDistanceCodec,
    ...lempelZivCodecs,
    repCodec,
    runmixCodec,
    runfastCodec,
    ...contextMixingCodecs,
  ],
  models: adaptiveModels,
});
export default plugin;
