import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, brotliDecompressSync, deflateSync, inflateSync } from "node:zlib";
import { bitloom, bitloomCommand, type Contender, native, npmPeer } from "../contenders.js";
import { runContest } from "../contest.js";
import { plotSizeAgainstSpeed } from "../presets/size-plot.js";
import { zpaq } from "../presets/zpaq.js";
import { zstdWasm } from "../presets/zstd-wasm.js";
import type { Suite } from "../suite.js";

interface Fflate {
  deflateSync(input: Uint8Array, options: { level: number }): Uint8Array;
  inflateSync(input: Uint8Array): Uint8Array;
}

type Pair = readonly [string, string];

const PRESETS: readonly string[] = ["fast", "dense", "default", "auto", "max"];

/** What each preset is measured against. A pipeline from `-p` is set beside default. */
const LIBRARY_RIVALS: readonly Pair[] = [
  ["fast", "zstd-wasm 3"],
  ["fast", "fflate 6"],
  ["fast", "zlib 6"],
  ["dense", "brotli 11"],
];
const COMMAND_RIVALS: readonly Pair[] = [
  ["default", "bzip3"],
  ["default", "xz -9e"],
  ["max", "zpaq -m5"],
];

async function libraries(): Promise<Contender[]> {
  return [
    await zstdWasm(3),
    npmPeer<Fflate>("fflate 6", "fflate", (fflate) => ({
      encode: (input) => fflate.deflateSync(input, { level: 6 }),
      decode: (bytes) => fflate.inflateSync(bytes),
    })),
    {
      name: "zlib 6",
      codec: { encode: (input) => deflateSync(input), decode: (bytes) => inflateSync(bytes) },
    },
    {
      name: "brotli 11",
      codec: { encode: (input) => brotliCompressSync(input), decode: (bytes) => brotliDecompressSync(bytes) },
    },
  ];
}

function programs(scratch: string): Contender[] {
  return [
    native("bzip2 -9", "bzip2 -9c", "bzip2 -dc"),
    native("xz -9e", "xz -9e -T1 -c", "xz -dc"),
    native("bzip3", "bzip3 -ec", "bzip3 -dc"),
    zpaq(scratch),
  ];
}

const suite: Suite = {
  summary: "The presets beside other compressors: calls beside calls, and then commands beside commands",
  needsFiles: true,
  async run(context) {
    const pipelines = [...PRESETS, ...context.pipelines];
    const pairs = (rivals: readonly Pair[]): Pair[] => [
      ...rivals.map(([ours, peer]): Pair => [`bitloom ${ours}`, peer]),
      ...context.pipelines.map((pipeline): Pair => [`bitloom ${pipeline}`, "bitloom default"]),
    ];
    console.log("\nIn process");
    const results = runContest(
      context,
      [...pipelines.map((text) => bitloom(text)), ...(await libraries())],
      pairs(LIBRARY_RIVALS),
    );
    console.log("\nAs commands, with their start and their pipes");
    // The pipes would be most of the time of a quicker command. The suite speed-command has fast beside zstd.
    const slower = pipelines.filter((text) => text !== "fast" && text !== "dense");
    const commands = [...slower.map(bitloomCommand), ...programs(context.scratch)];
    runContest(context, commands, pairs(COMMAND_RIVALS));
    if (context.plots === undefined) return;
    mkdirSync(context.plots, { recursive: true });
    writeFileSync(
      join(context.plots, "presets.svg"),
      await plotSizeAgainstSpeed(results, context.joined.length),
    );
  },
};
export default suite;
