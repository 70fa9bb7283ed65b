// The command's levels that are not one of the named presets: 2 is `fast`, 6 `default`, 7 `auto` and 9 `max`.

import { concatBytes, type Preset, type SelectionTools } from "@bitloom/core";
import { autoPreset, proposeAuto } from "./auto.js";
import { DEFAULT_PIPELINE, defaultPreset, orStored, SMALL_BLOCK } from "./default.js";
import { fastPreset } from "./fast.js";
import { proposeMax } from "./max.js";
import { uniformAlphabet } from "./memoryless.js";

const MIB = 1_048_576;
const QUICK_SORTING = "rep+bwt+mtf+rle+huffman";
const SLICE = 32_768;
const SLICES = 3;
/** Context mixing takes ten times as long as sorting, and must bring a sample down to this share to be run. */
const WORTH_MIXING = 0.85;

function proposeQuickSorting(block: Uint8Array): string[] {
  if (block.length < SMALL_BLOCK) return [DEFAULT_PIPELINE];
  const letters = uniformAlphabet(block);
  return letters === undefined ? orStored(QUICK_SORTING) : [letters === 256 ? "store" : "rans"];
}

/** Adds what `max` would run to what `auto` would, where a sample shows that to be worth the time. */
function proposeMixing(block: Uint8Array, tools: SelectionTools): string[] {
  const [sorting, mixing] = [proposeAuto(block, tools), proposeMax(block, tools)];
  if (block.length <= 2 * SLICES * SLICE) return [...sorting, ...mixing];
  const sample = concatBytes(
    Array.from({ length: SLICES }, (_, slice) =>
      block.subarray(SLICE * Math.floor(((slice + 0.5) * block.length) / SLICES / SLICE)).subarray(0, SLICE),
    ),
  );
  const [sorted, mixed] = [sorting, mixing].map((pipelines) =>
    Math.min(...pipelines.map((pipeline) => tools.encodedSize(pipeline, sample))),
  );
  return mixed < WORTH_MIXING * sorted ? [...sorting, ...mixing] : sorting;
}

export const levelPresets: readonly Preset[] = [
  {
    ...fastPreset,
    id: "level1",
    summary: "fast with a greedy parse: the quickest to write.",
    pipeline: "lzfast:level=1",
  },
  {
    ...fastPreset,
    id: "level3",
    summary: "fast with larger tables and blocks.",
    pipeline: "lzfast:level=3",
    blockSize: 8 * MIB,
  },
  {
    ...defaultPreset,
    id: "level4",
    summary: "Burrows-Wheeler with Huffman coding: quicker than default, above all to read, and larger.",
    blockSize: 2 * MIB,
    uses: ["rans", "mtf", "rle", "huffman"],
    select: proposeQuickSorting,
  },
  {
    ...defaultPreset,
    id: "level5",
    summary: "default in small blocks, which sort sooner and keep more threads busy.",
    blockSize: 2 * MIB,
  },
  {
    ...autoPreset,
    id: "level8",
    summary: "auto, with context mixing for the blocks on which that gains much.",
    uses: [...(autoPreset.uses ?? []), "cm"],
    select: proposeMixing,
  },
];
