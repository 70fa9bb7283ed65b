import { deflateSync, inflateSync } from "node:zlib";
import { bitloom, type Contender, native, npmPeer } from "../contenders.js";
import { runContest } from "../contest.js";
import type { Suite } from "../suite.js";

interface Fflate {
  deflateSync(input: Uint8Array, options: { level: number }): Uint8Array;
  inflateSync(input: Uint8Array): Uint8Array;
}

const FAST = ["lzfast:level=1", "lzfast", "lzfast:level=3"];
const TEXTBOOK = ["lz77", "lz77:lengths=bender-wolf", "lzss", "lz78", "lzw", "lzw:start=full", "lzfg"];
const BLOCK_SORTING = ["bwt+mtf+rle+huffman", "bwt+distance+huffman"];

const suite: Suite = {
  summary: "The Lempel-Ziv codecs and the block-sorting pipelines beside their peers",
  needsFiles: true,
  run(context) {
    const contenders: Contender[] = [
      ...[...FAST, ...TEXTBOOK, ...BLOCK_SORTING, ...context.pipelines].map((pipeline) => bitloom(pipeline)),
      npmPeer<Fflate>("fflate 6", "fflate", (fflate) => ({
        encode: (input) => fflate.deflateSync(input, { level: 6 }),
        decode: (bytes) => fflate.inflateSync(bytes),
      })),
      {
        name: "zlib 6",
        codec: { encode: (input) => deflateSync(input), decode: (bytes) => inflateSync(bytes) },
      },
      native("compress -b16", "compress -b16 -cf", "compress -dc"),
      native("bzip2 -9", "bzip2 -9c", "bzip2 -dc"),
    ];
    runContest(context, contenders, [
      ["bitloom lzfast", "fflate 6"],
      ["bitloom lzfast", "zlib 6"],
      ["bitloom lzw", "compress -b16"],
      ["bitloom lzw:start=full", "compress -b16"],
      ["bitloom bwt+mtf+rle+huffman", "bzip2 -9"],
    ]);
  },
};
export default suite;
