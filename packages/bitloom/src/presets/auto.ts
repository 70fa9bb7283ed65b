import type { Preset, SelectionTools } from "@bitloom/core";
import { looksLikeTable } from "@bitloom/transforms/tables";
import { defaultPreset, orStored, proposeDefault } from "./default.js";
import { bestFilter } from "./filter-trials.js";
import { bestPlugin } from "./plugin-trials.js";
import { WORTH_RUNNING } from "./trial.js";

const TABLE_PIPELINE = "columns+rep+bwtparts+runmix";

/**
 * Proposes what `default` would run, so that `auto` is never larger, and at most one challenger besides `columns`,
 * so that it takes a bounded time. A sample would say little about `columns`, which learns from the whole table.
 */
export function proposeAuto(block: Uint8Array, tools: SelectionTools): string[] {
  const usual = proposeDefault(block);
  const sorts = usual.some((pipeline) => pipeline.includes("bwt"));
  const isTable = sorts && looksLikeTable(block);
  const filter = sorts ? bestFilter(block, tools) : undefined;
  const challenger = bestPlugin(block, tools, filter?.ratio ?? WORTH_RUNNING) ?? filter;
  return orStored(
    ...usual,
    ...(isTable ? [TABLE_PIPELINE] : []),
    ...(challenger ? [challenger.pipeline] : []),
  );
}

export const autoPreset: Preset = {
  ...defaultPreset,
  id: "auto",
  summary: "Tries columns, filters and plugins on each block, and keeps the best of them or default.",
  uses: [...(defaultPreset.uses ?? []), "columns", "delta", "shuffle"],
  select: proposeAuto,
};
