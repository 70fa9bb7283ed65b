import type { Preset } from "@bitloom/core";

export const maxPreset: Preset = {
  id: "max",
  summary: "Context mixing: the smallest files, slowly.",
  pipeline: "cm",
  blockSize: 16_777_216,
  window: 134_217_728,
  live: "message",
  withDictionary: "message",
};
