import { definePlugin, type Plugin } from "@bitloom/core";
import { bchCodec } from "./bch/codec.js";
import { golayCodec } from "./block/golay-codec.js";
import { hammingCodec } from "./block/hamming-codec.js";
import { repetitionCodec } from "./block/repetition-codec.js";
import { convolutionalCodec } from "./convolutional/codec.js";
import { crcCodec } from "./crc/codec.js";
import { interleaveCodec } from "./interleave/codec.js";
import { ldpcCodec } from "./ldpc/codec.js";
import { matrixLdpcCodec } from "./ldpc/matrix-codec.js";
import { nrLdpcCodec } from "./ldpc/nr-codec.js";
import { codebookCodec, greedyCodec, linearCodec, randomCodec } from "./linear/codecs.js";
import { polarCodec } from "./polar/codec.js";
import { reedMullerCodec } from "./polar/reed-muller-codec.js";
import { reedSolomonCodec } from "./reed-solomon/codec.js";
import { turboCodec } from "./turbo/codec.js";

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
    bchCodec,
    crcCodec,
    reedMullerCodec,
    polarCodec,
    turboCodec,
    nrLdpcCodec,
    matrixLdpcCodec,
  ],
});
export default plugin;
