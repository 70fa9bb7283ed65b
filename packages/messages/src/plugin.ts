import { definePlugin, type Plugin } from "@bitloom/core";
import { messageCodec } from "./codec.js";

/** The codec `message`, for a registry. */
const plugin: Plugin = definePlugin({ name: "@bitloom/messages", codecs: [messageCodec] });
export default plugin;
