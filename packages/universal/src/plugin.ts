import { definePlugin, type Plugin } from "@bitloom/core";
import { runmixCodec } from "./runmix/codec.js";

const plugin: Plugin = definePlugin({ name: "@bitloom/universal", codecs: [runmixCodec] });
export default plugin;
