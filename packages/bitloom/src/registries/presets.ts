import type { Plugin } from "@bitloom/core";
import { autoPreset } from "../presets/auto.js";
import { defaultPreset } from "../presets/default.js";
import { densePreset } from "../presets/dense.js";
import { fastPreset } from "../presets/fast.js";
import { levelPresets } from "../presets/levels.js";
import { maxPreset } from "../presets/max.js";

export const presets: Plugin = {
  name: "bitloom",
  presets: [fastPreset, defaultPreset, autoPreset, maxPreset, densePreset, ...levelPresets],
};
