import type { Preset } from "@bitloom/core";
import { looksLikeProgram } from "@bitloom/transforms/bare";
import { uniformAlphabet } from "./memoryless.js";

export const DEFAULT_PIPELINE = "rep+bwt+runmix";
const SORTING = "rep+bwt";
const PROGRAM_SORTING = "addresses+records+rep+bwtparts";

/** A shorter block takes little time, and a pipeline with a longer name is used on it only if it saves those bytes. */
export const SMALL_BLOCK = 131_072;

/** From this length on, time counts, and `runfast` has the data to come within about 1% of `runmix`. */
const LARGE_BLOCK = 1_572_864;

/** The pipeline that suits a block, by the look of it. */
export function chooseDefault(block: Uint8Array): string {
  const letters = uniformAlphabet(block);
  if (letters !== undefined) return letters === 256 ? "store" : "rans";
  return `${looksLikeProgram(block) ? PROGRAM_SORTING : SORTING}+${block.length < LARGE_BLOCK ? "runmix" : "runfast"}`;
}

/** A longer name than the usual one must also save its bytes against storing, or a small file would pay for it. */
export function orStored(...pipelines: string[]): string[] {
  return pipelines.some(({ length }) => length > DEFAULT_PIPELINE.length)
    ? [...pipelines, "store"]
    : pipelines;
}

/** What `default` runs on a block. */
export function proposeDefault(block: Uint8Array): string[] {
  const chosen = chooseDefault(block);
  return chosen.startsWith(PROGRAM_SORTING) && block.length < SMALL_BLOCK
    ? [DEFAULT_PIPELINE, chosen]
    : [chosen];
}

export const defaultPreset: Preset = {
  id: "default",
  summary: "Burrows-Wheeler with an adaptive coder: small files at a moderate speed.",
  pipeline: DEFAULT_PIPELINE,
  blockSize: 8_388_608,
  window: 134_217_728,
  live: "message",
  withDictionary: "message",
  uses: ["rans", "addresses", "records", "bwtparts", "runfast"],
  select: (block) => orStored(...proposeDefault(block)),
};
