import { definePlugin, type Plugin } from "@bitloom/core";
import { bzip2Codec } from "./bzip2/codec.js";
import { deflateCodecs } from "./deflate/codec.js";
import { zCodec } from "./z/codec.js";

/** The stages `bzip2`, `z`, `deflate`, `zlib` and `gzip`. */
const plugin: Plugin = definePlugin({
  name: "@bitloom/formats",
  codecs: [bzip2Codec, zCodec, ...deflateCodecs],
});
export default plugin;
