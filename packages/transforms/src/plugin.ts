import { definePlugin, type Plugin } from "@bitloom/core";
import { addressesCodec } from "./addresses/codec.js";
import { burrowsWheelerCodec } from "./burrows-wheeler/codec.js";
import { columnsCodec } from "./columns/codec.js";
import { deltaCodec } from "./delta/codec.js";
import { distanceCodec } from "./distance/codec.js";
import { intervalCodec } from "./interval/codec.js";
import { moveToFrontCodec } from "./move-to-front/codec.js";
import { recordsCodec } from "./records/codec.js";
import { runLengthCodec } from "./run-length/codec.js";
import { shuffleCodec } from "./shuffle/codec.js";
import { sortedPartsCodec } from "./sorted-parts/codec.js";

/** The stage of each transform. */
const plugin: Plugin = definePlugin({
  name: "@bitloom/transforms",
  codecs: [
    burrowsWheelerCodec,
    moveToFrontCodec,
    intervalCodec,
    distanceCodec,
    runLengthCodec,
    deltaCodec,
    shuffleCodec,
    addressesCodec,
    recordsCodec,
    sortedPartsCodec,
    columnsCodec,
  ],
});
export default plugin;
