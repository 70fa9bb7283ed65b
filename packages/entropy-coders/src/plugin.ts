import { definePlugin, type Plugin } from "@bitloom/core";
import { huffmanCodec } from "./huffman/codec.js";
import { adaptiveModel } from "./models/definitions.js";
import { rangeCodec } from "./range/codec.js";

const plugin: Plugin = definePlugin({
  name: "@bitloom/entropy-coders",
  codecs: [huffmanCodec, rangeCodec],
  models: [adaptiveModel],
});
export default plugin;
