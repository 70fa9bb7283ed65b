import codebook from "@bitloom/channel/codecs/codebook";
import convolutional from "@bitloom/channel/codecs/convolutional";
import golay from "@bitloom/channel/codecs/golay";
import greedy from "@bitloom/channel/codecs/greedy";
import hamming from "@bitloom/channel/codecs/hamming";
import interleave from "@bitloom/channel/codecs/interleave";
import ldpc from "@bitloom/channel/codecs/ldpc";
import linear from "@bitloom/channel/codecs/linear";
import randomCode from "@bitloom/channel/codecs/random-code";
import repetition from "@bitloom/channel/codecs/repetition";
import rs from "@bitloom/channel/codecs/rs";
import type { Plugin } from "@bitloom/core";
import entropyCoders from "@bitloom/entropy-coders";
import formats from "@bitloom/formats";
import lossy from "@bitloom/lossy";
import messages from "@bitloom/messages";
import { Registry } from "@bitloom/registry";
import transforms from "@bitloom/transforms";
import universal from "@bitloom/universal";
import { presets } from "./presets.js";

/** A registry of all that is bundled with the synchronous calls, which includes whatever a preset can write. */
export function createLoadedRegistry(): Registry {
  // The other channel codes load on demand.
  const channel: Plugin = {
    name: "@bitloom/channel",
    codecs: [
      repetition,
      hamming,
      golay,
      rs,
      convolutional,
      ldpc,
      interleave,
      linear,
      codebook,
      greedy,
      randomCode,
    ],
  };
  const registry = new Registry();
  for (const family of [transforms, entropyCoders, universal, messages, formats, lossy, channel, presets])
    registry.register(family, { trusted: true });
  return registry;
}
