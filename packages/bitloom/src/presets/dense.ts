import type { Preset } from "@bitloom/core";
import { fastPreset } from "./fast.js";

/** Below this length the parser's prices are rough, so the quick parse is tried too. */
const SHORT = 65_536;

export const densePreset: Preset = {
  ...fastPreset,
  id: "dense",
  summary: "fast's format with an optimal parse: for data that is compressed once and read often.",
  pipeline: "lzdense",
  uses: ["lzfast"],
  select: (block) => (block.length < SHORT ? ["lzdense", "lzfast"] : ["lzdense"]),
};
