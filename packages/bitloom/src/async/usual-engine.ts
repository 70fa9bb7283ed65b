// No import() may be reachable from here: Vite would put all that it loads into the worker's one file.

import rans from "@bitloom/entropy-coders/codecs/rans";
import { Registry } from "@bitloom/registry";
import bwt from "@bitloom/transforms/codecs/bwt";
import rep from "@bitloom/universal/codecs/rep";
import runmix from "@bitloom/universal/codecs/runmix";
import { defaultPreset } from "../presets/default.js";
import { createEngine } from "./engine.js";
import type { Engine } from "./tasks.js";

/** Has what the preset `default` writes, and returns any task that needs more. */
export function createTierEngine(): Engine {
  const plugin = { name: "bitloom", codecs: [rep, bwt, runmix, rans], presets: [defaultPreset] };
  return createEngine({ registry: new Registry().register(plugin, { trusted: true }) });
}
