import { definePlugin, type Plugin } from "@bitloom/core";

const plugin: Plugin = definePlugin({ name: "@bitloom/lossy", codecs: [] });
export default plugin;
