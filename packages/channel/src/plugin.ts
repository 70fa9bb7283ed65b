import { definePlugin, type Plugin } from "@bitloom/core";

const plugin: Plugin = definePlugin({ name: "@bitloom/channel", codecs: [] });
export default plugin;
