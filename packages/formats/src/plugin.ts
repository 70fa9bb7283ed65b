import { definePlugin, type Plugin } from "@bitloom/core";

const plugin: Plugin = definePlugin({ name: "@bitloom/formats", codecs: [] });
export default plugin;
