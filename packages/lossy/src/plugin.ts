import { definePlugin, type Plugin } from "@bitloom/core";
import { quantizeCodec } from "./bounded/codec.js";

const plugin: Plugin = definePlugin({ name: "@bitloom/lossy", codecs: [quantizeCodec] });
export default plugin;
