import { definePlugin, type Plugin } from "@bitloom/core";
import { burrowsWheelerCodec } from "./burrows-wheeler/codec.js";
import { moveToFrontCodec } from "./move-to-front/codec.js";
import { runLengthCodec } from "./run-length/codec.js";

const plugin: Plugin = definePlugin({
  name: "@bitloom/transforms",
  codecs: [burrowsWheelerCodec, moveToFrontCodec, runLengthCodec],
});
export default plugin;
