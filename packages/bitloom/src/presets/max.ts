import type { Preset, SelectionTools } from "@bitloom/core";
import { looksLikeTable } from "@bitloom/transforms/tables";
import { DEFAULT_PIPELINE } from "./default.js";

const SAMPLE_SIZE = 262_144;

/**
 * `cm` knows tables too, and wins on some, so it is run both with and without `columns`. That takes half as long
 * again, so `columns` must first help the much quicker `default` on a sample.
 */
export function proposeMax(block: Uint8Array, tools: SelectionTools): string[] {
  if (!looksLikeTable(block)) return ["cm"];
  const sample = block.subarray(Math.max(block.length - SAMPLE_SIZE, 0) >> 1).subarray(0, SAMPLE_SIZE);
  const [plain, split] = [DEFAULT_PIPELINE, `columns+${DEFAULT_PIPELINE}`].map((pipeline) =>
    tools.encodedSize(pipeline, sample),
  );
  return split < plain ? ["cm", "columns+cm"] : ["cm"];
}

export const maxPreset: Preset = {
  id: "max",
  summary: "Context mixing: the smallest files, slowly.",
  pipeline: "cm",
  blockSize: 16_777_216,
  window: 134_217_728,
  live: "message",
  withDictionary: "message",
  uses: ["columns", ...DEFAULT_PIPELINE.split("+")],
  select: proposeMax,
};
