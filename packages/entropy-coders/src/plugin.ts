import { definePlugin, type Plugin } from "@bitloom/core";
import { huffmanCodec } from "./huffman/codec.js";

const plugin: Plugin = definePlugin({ name: "@bitloom/entropy-coders", codecs: [huffmanCodec] });
export default plugin;
