import type { Preset } from "@bitloom/core";

export const defaultPreset: Preset = {
  id: "default",
  summary: "Burrows-Wheeler with an adaptive coder: small files at a moderate speed.",
  pipeline: "bwt+runmix",
  blockSize: 8_388_608,
};
