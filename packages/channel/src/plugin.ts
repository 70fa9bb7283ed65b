import { definePlugin, type Plugin } from "@bitloom/core";
import { golayCodec } from "./block/golay-codec.js";
import { hammingCodec } from "./block/hamming-codec.js";
import { repetitionCodec } from "./block/repetition-codec.js";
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
