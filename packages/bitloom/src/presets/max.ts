import type { Preset } from "@bitloom/core";
import { looksLikeTable } from "@bitloom/transforms/bare";

/** `cm` knows tables too, and wins on some, so both are run. */
export function proposeMax(block: Uint8Array): string[] {
  return looksLikeTable(block) ? ["cm", "columns+cm"] : ["cm"];
}

export const maxPreset: Preset = {
  id: "max",
  summary: "Context mixing: the smallest files, slowly.",
  pipeline: "cm",
  blockSize: 16_777_216,
  window: 134_217_728,
  live: "message",
  withDictionary: "message",
  uses: ["columns"],
  select: proposeMax,
};
