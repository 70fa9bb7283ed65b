import type { Preset } from "@bitloom/core";
import { uniformAlphabet } from "./memoryless.js";

export const DEFAULT_PIPELINE = "rep+bwt+runmix";

/** The pipeline that `default` runs on a block. */
export function chooseDefault(block: Uint8Array): string {
  const letters = uniformAlphabet(block);
  if (letters === undefined) return DEFAULT_PIPELINE;
  return letters === 256 ? "store" : "rans";
}

export const defaultPreset: Preset = {
  id: "default",
  summary: "Burrows-Wheeler with an adaptive coder: small files at a moderate speed.",
  pipeline: DEFAULT_PIPELINE,
  blockSize: 8_388_608,
  window: 134_217_728,
  live: "message",
  withDictionary: "message",
  select: (block) => [chooseDefault(block)],
};
