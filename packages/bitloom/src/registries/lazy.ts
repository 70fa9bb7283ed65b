import type { Plugin } from "@bitloom/core";
import { Registry } from "@bitloom/registry";
import { defaultOf } from "./default-of.js";
import { ON_DEMAND } from "./on-demand.js";
import { presets } from "./presets.js";

/** What built-in.ts bundles, one descriptor at a time. A test keeps the two in step. */
const BUILT_IN: readonly Plugin[] = [
  {
    name: "@bitloom/transforms",
    lazyCodecs: defaultOf({
      addresses: () => import("@bitloom/transforms/codecs/addresses"),
      bwt: () => import("@bitloom/transforms/codecs/bwt"),
      bwtparts: () => import("@bitloom/transforms/codecs/bwtparts"),
      columns: () => import("@bitloom/transforms/codecs/columns"),
      delta: () => import("@bitloom/transforms/codecs/delta"),
      distance: () => import("@bitloom/transforms/codecs/distance"),
      interval: () => import("@bitloom/transforms/codecs/interval"),
      mtf: () => import("@bitloom/transforms/codecs/mtf"),
      records: () => import("@bitloom/transforms/codecs/records"),
      rle: () => import("@bitloom/transforms/codecs/rle"),
      shuffle: () => import("@bitloom/transforms/codecs/shuffle"),
    }),
  },
  {
    name: "@bitloom/entropy-coders",
    lazyCodecs: defaultOf({
      "adaptive-huffman": () => import("@bitloom/entropy-coders/codecs/adaptive-huffman"),
      arithmetic: () => import("@bitloom/entropy-coders/codecs/arithmetic"),
      fano: () => import("@bitloom/entropy-coders/codecs/fano"),
      "gilbert-moore": () => import("@bitloom/entropy-coders/codecs/gilbert-moore"),
      huffman: () => import("@bitloom/entropy-coders/codecs/huffman"),
      intcode: () => import("@bitloom/entropy-coders/codecs/intcode"),
      range: () => import("@bitloom/entropy-coders/codecs/range"),
      rans: () => import("@bitloom/entropy-coders/codecs/rans"),
      shannon: () => import("@bitloom/entropy-coders/codecs/shannon"),
      tans: () => import("@bitloom/entropy-coders/codecs/tans"),
      tunstall: () => import("@bitloom/entropy-coders/codecs/tunstall"),
    }),
    lazyModels: defaultOf({
      adaptive: () => import("@bitloom/entropy-coders/models/adaptive"),
      static: () => import("@bitloom/entropy-coders/models/static"),
    }),
  },
  {
    name: "@bitloom/universal",
    lazyCodecs: defaultOf({
      "bwt-distance": () => import("@bitloom/universal/codecs/bwt-distance"),
      "bwt-stack": () => import("@bitloom/universal/codecs/bwt-stack"),
      cm: () => import("@bitloom/universal/codecs/cm"),
      ctw: () => import("@bitloom/universal/codecs/ctw"),
      enumerative: () => import("@bitloom/universal/codecs/enumerative"),
      "interval-code": () => import("@bitloom/universal/codecs/interval-code"),
      lz77: () => import("@bitloom/universal/codecs/lz77"),
      lz78: () => import("@bitloom/universal/codecs/lz78"),
      lzdense: () => import("@bitloom/universal/codecs/lzdense"),
      lzfast: () => import("@bitloom/universal/codecs/lzfast"),
      lzfg: () => import("@bitloom/universal/codecs/lzfg"),
      lzlive: () => import("@bitloom/universal/codecs/lzlive"),
      lzss: () => import("@bitloom/universal/codecs/lzss"),
      lzw: () => import("@bitloom/universal/codecs/lzw"),
      ppm: () => import("@bitloom/universal/codecs/ppm"),
      rep: () => import("@bitloom/universal/codecs/rep"),
      runfast: () => import("@bitloom/universal/codecs/runfast"),
      runmix: () => import("@bitloom/universal/codecs/runmix"),
    }),
    lazyModels: defaultOf({
      ctw: () => import("@bitloom/universal/models/ctw"),
      "escape-a": () => import("@bitloom/universal/models/escape-a"),
      "escape-d": () => import("@bitloom/universal/models/escape-d"),
      kt: () => import("@bitloom/universal/models/kt"),
      laplace: () => import("@bitloom/universal/models/laplace"),
      ppm: () => import("@bitloom/universal/models/ppm"),
    }),
  },
  {
    name: "@bitloom/messages",
    lazyCodecs: defaultOf({
      message: () => import("@bitloom/messages/codecs/message"),
    }),
  },
  {
    name: "@bitloom/formats",
    lazyCodecs: defaultOf({
      bzip2: () => import("@bitloom/formats/codecs/bzip2"),
      deflate: () => import("@bitloom/formats/codecs/deflate"),
      gzip: () => import("@bitloom/formats/codecs/gzip"),
      z: () => import("@bitloom/formats/codecs/z"),
      zlib: () => import("@bitloom/formats/codecs/zlib"),
    }),
  },
  {
    name: "@bitloom/lossy",
    lazyCodecs: defaultOf({
      quantize: () => import("@bitloom/lossy/codecs/quantize"),
    }),
  },
  {
    name: "@bitloom/channel",
    lazyCodecs: defaultOf({
      codebook: () => import("@bitloom/channel/codecs/codebook"),
      convolutional: () => import("@bitloom/channel/codecs/convolutional"),
      golay: () => import("@bitloom/channel/codecs/golay"),
      greedy: () => import("@bitloom/channel/codecs/greedy"),
      hamming: () => import("@bitloom/channel/codecs/hamming"),
      interleave: () => import("@bitloom/channel/codecs/interleave"),
      ldpc: () => import("@bitloom/channel/codecs/ldpc"),
      linear: () => import("@bitloom/channel/codecs/linear"),
      "random-code": () => import("@bitloom/channel/codecs/random-code"),
      repetition: () => import("@bitloom/channel/codecs/repetition"),
      rs: () => import("@bitloom/channel/codecs/rs"),
    }),
  },
];

/** A registry with all of our own codecs and models, none of which is loaded until it is used. */
export function createLazyRegistry(): Registry {
  const registry = new Registry();
  for (const family of [...BUILT_IN, ...ON_DEMAND, presets]) registry.register(family, { trusted: true });
  return registry;
}
