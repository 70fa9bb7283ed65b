import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, brotliDecompressSync, deflateSync, inflateSync } from "node:zlib";
import { createRegistry } from "bitloom";
import { bitloom, native, npmPeer } from "../contenders.js";
import { runContest } from "../contest.js";
import { plotSizeAgainstSpeed } from "../presets/size-plot.js";
import { zpaq } from "../presets/zpaq.js";
import type { Suite } from "../suite.js";

interface Fflate {
  deflateSync(input: Uint8Array, options: { level: number }): Uint8Array;
  inflateSync(input: Uint8Array): Uint8Array;
}

/** What each preset is measured against. Any other pipeline is set beside default. */
const RIVALS: Readonly<Record<string, readonly string[]>> = {
  fast: ["zlib 6", "fflate 6"],
  default: ["bzip3"],
  max: ["zpaq -m5"],
};

const suite: Suite = {
  summary: "The presets beside other compressors",
  needsFiles: true,
  async run(context) {
    const pipelines = [...createRegistry().presets.map(({ id }) => id), ...context.pipelines];
    const contenders = [
      ...pipelines.map((pipeline) => bitloom(pipeline)),
      npmPeer<Fflate>("fflate 6", "fflate", (fflate) => ({
        encode: (input) => fflate.deflateSync(input, { level: 6 }),
        decode: (bytes) => fflate.inflateSync(bytes),
      })),
      {
        name: "zlib 6",
        codec: {
          encode: (input: Uint8Array) => deflateSync(input),
          decode: (bytes: Uint8Array) => inflateSync(bytes),
        },
      },
      {
        name: "brotli 11",
        codec: {
          encode: (input: Uint8Array) => brotliCompressSync(input),
          decode: (bytes: Uint8Array) => brotliDecompressSync(bytes),
        },
      },
      native("zstd -3", "zstd -3 --single-thread -c", "zstd -dc"),
      native("bzip2 -9", "bzip2 -9c", "bzip2 -dc"),
      native("xz -9e", "xz -9e -T1 -c", "xz -dc"),
      native("bzip3", "bzip3 -ec", "bzip3 -dc"),
      zpaq(context.scratch),
    ];
    const pairs = pipelines.flatMap((pipeline) =>
      (RIVALS[pipeline] ?? ["bitloom default"]).map((rival) => [`bitloom ${pipeline}`, rival] as const),
    );
    const results = runContest(context, contenders, pairs);
    if (context.plots === undefined) return;
    mkdirSync(context.plots, { recursive: true });
    writeFileSync(
      join(context.plots, "presets.svg"),
      await plotSizeAgainstSpeed(results, context.joined.length),
    );
  },
};
export default suite;
