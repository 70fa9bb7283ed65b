import type { Preset, SelectionTools } from "@bitloom/core";
import { chooseDefault, DEFAULT_PIPELINE, defaultPreset } from "./default.js";
import { bestFilter } from "./filter-trials.js";
import { bestPlugin } from "./plugin-trials.js";
import { WORTH_RUNNING } from "./trial.js";

/**
 * Proposes what `default` would run, so that `auto` is never larger, and at most one challenger, so that it
 * takes a bounded time.
 */
function select(block: Uint8Array, tools: SelectionTools): string[] {
  const usual = chooseDefault(block);
  const filter = usual === DEFAULT_PIPELINE ? bestFilter(block, tools) : undefined;
  const challenger = bestPlugin(block, tools, filter?.ratio ?? WORTH_RUNNING) ?? filter;
  // A challenger's name is longer, so it must save that much against storing too.
  return challenger ? [usual, challenger.pipeline, "store"] : [usual];
}

export const autoPreset: Preset = {
  id: "auto",
  summary: "Tries filters and plugins on a sample of each block, and keeps the best of them or default.",
  pipeline: DEFAULT_PIPELINE,
  blockSize: defaultPreset.blockSize,
  window: defaultPreset.window,
  live: defaultPreset.live,
  withDictionary: defaultPreset.withDictionary,
  select,
};
