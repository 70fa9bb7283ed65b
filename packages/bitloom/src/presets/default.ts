import type { Preset } from "@bitloom/core";
import { looksLikeProgram } from "@bitloom/transforms/bare";
import { uniformAlphabet } from "./memoryless.js";

export const DEFAULT_PIPELINE = "rep+bwt+runmix";
export const PROGRAM_PIPELINE = "addresses+records+rep+bwtparts+runmix";

/** The pipeline that `default` runs on a block. */
export function chooseDefault(block: Uint8Array): string {
  const letters = uniformAlphabet(block);
  if (letters === undefined) return looksLikeProgram(block) ? PROGRAM_PIPELINE : DEFAULT_PIPELINE;
  return letters === 256 ? "store" : "rans";
}

/** A longer name than the usual one must also save its bytes against storing, or a small file would pay for it. */
export function orStored(...pipelines: string[]): string[] {
  return pipelines.some(({ length }) => length > DEFAULT_PIPELINE.length)
    ? [...pipelines, "store"]
    : pipelines;
}

export const defaultPreset: Preset = {
  id: "default",
  summary: "Burrows-Wheeler with an adaptive coder: small files at a moderate speed.",
  pipeline: DEFAULT_PIPELINE,
  blockSize: 8_388_608,
  window: 134_217_728,
  live: "message",
  withDictionary: "message",
  uses: ["rans", "addresses", "records", "bwtparts"],
  select: (block) => orStored(chooseDefault(block)),
};
