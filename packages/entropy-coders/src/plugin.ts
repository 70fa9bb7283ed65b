import { definePlugin, type Plugin } from "@bitloom/core";
import { ransCodec } from "./ans/rans-codec.js";
import { tansCodec } from "./ans/tans-codec.js";
import { arithmeticCodec } from "./arithmetic/codec.js";
import { adaptiveHuffmanCodec } from "./huffman/adaptive-codec.js";
import { huffmanCodec } from "./huffman/codec.js";
import { adaptiveModel, staticModel } from "./models/definitions.js";
import { rangeCodec } from "./range/codec.js";
import { fanoCodec, gilbertMooreCodec, shannonCodec } from "./stages/counted-codecs.js";
import { intcodeCodec } from "./stages/intcode-codec.js";
import { tunstallCodec } from "./tunstall/codec.js";

/** The stages of the prefix codes and entropy coders, and the models `adaptive` and `static`. */
const plugin: Plugin = definePlugin({
  name: "@bitloom/entropy-coders",
  codecs: [
    intcodeCodec,
    shannonCodec,
    fanoCodec,
    gilbertMooreCodec,
    huffmanCodec,
    adaptiveHuffmanCodec,
    tunstallCodec,
    arithmeticCodec,
    rangeCodec,
    ransCodec,
    tansCodec,
  ],
  models: [adaptiveModel, staticModel],
});
export default plugin;
