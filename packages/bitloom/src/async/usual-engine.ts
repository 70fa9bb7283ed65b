// No import() may be reachable from here: Vite would put all that it loads into the worker's one file.

import { decodeBareChunks, encodeBareChunks } from "@bitloom/container/bare";
import { BitloomError } from "@bitloom/core";
import rans from "@bitloom/entropy-coders/codecs/rans";
import { createBareRegistry } from "@bitloom/registry/bare";
import { bareBurrowsWheelerCodec } from "@bitloom/transforms/bare";
import addresses from "@bitloom/transforms/codecs/addresses";
import bwtparts from "@bitloom/transforms/codecs/bwtparts";
import records from "@bitloom/transforms/codecs/records";
import rep from "@bitloom/universal/codecs/rep";
import runfast from "@bitloom/universal/codecs/runfast";
import runmix from "@bitloom/universal/codecs/runmix";
import { defaultPreset } from "../presets/default.js";
import { createEngine } from "./engine.js";
import type { Engine } from "./tasks.js";

/** Has what the preset `default` writes, and returns any task that needs more. */
export function createTierEngine(): Engine {
  const registry = createBareRegistry(defaultPreset, [
    rep,
    bareBurrowsWheelerCodec,
    runmix,
    runfast,
    rans,
    addresses,
    records,
    bwtparts,
  ]);
  return createEngine({
    registry,
    compress: encodeBareChunks,
    decompress: decodeBareChunks,
    // What looks like damage may be an envelope, and a real registry words every mistake best.
    lacks: (error) => error instanceof BitloomError && error.code !== "LIMIT_EXCEEDED",
  });
}
