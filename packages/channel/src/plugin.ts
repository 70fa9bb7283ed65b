import { definePlugin, type Plugin } from "@bitloom/core";
import { golayCodec, hammingCodec, repetitionCodec } from "./block/codecs.js";
import { convolutionalCodec } from "./convolutional/codec.js";
import { interleaveCodec } from "./interleave/codec.js";
import { ldpcCodec } from "./ldpc/codec.js";
import { codebookCodec, greedyCodec, linearCodec, randomCodec } from "./linear/codecs.js";
import { reedSolomonCodec } from "./reed-solomon/codec.js";

const plugin: Plugin = definePlugin({
  name: "@bitloom/channel",
  codecs: [
    repetitionCodec,
    hammingCodec,
    golayCodec,
    reedSolomonCodec,
    convolutionalCodec,
    ldpcCodec,
    interleaveCodec,
    linearCodec,
    codebookCodec,
    greedyCodec,
    randomCodec,
  ],
});
export default plugin;
