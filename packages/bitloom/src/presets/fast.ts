import type { Preset } from "@bitloom/core";

export const fastPreset: Preset = {
  id: "fast",
  summary: "Large-window LZ77 with Huffman coding: smaller than gzip, and the fastest in both directions.",
  pipeline: "lzfast",
  blockSize: 4_194_304,
  live: "lzlive",
  withDictionary: "message:method=fast",
};
