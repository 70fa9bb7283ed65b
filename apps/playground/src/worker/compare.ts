import { equalBytes, messageOf } from "@bitloom/core";
import { empiricalEntropy } from "@bitloom/measures";
import { compress, decompress } from "bitloom";
import { registry } from "../registry.js";
import { bytesOf } from "./pipeline.js";
import type { Report } from "./progress.js";

/** One pipeline's result, or why it has none. Speeds are in MB/s. */
export type Trial = { readonly pipeline: string } & (
  | { readonly size: number; readonly encode: number; readonly decode: number; readonly lossy: boolean }
  | { readonly error: string }
);

export interface Comparison {
  readonly size: number;
  /** Of order 0, in bits per byte. */
  readonly entropy: number;
  readonly trials: readonly Trial[];
}

/** A quick call is repeated for this long, since a browser's clock is coarse and the first call is slow. */
const SHORTEST_TIMING_MS = 30;

function timed(size: number, call: () => Uint8Array): [output: Uint8Array, speed: number] {
  let started = performance.now();
  const output = call();
  let runs = 1;
  if (performance.now() - started < SHORTEST_TIMING_MS) {
    for (started = performance.now(), runs = 0; performance.now() - started < SHORTEST_TIMING_MS; runs++)
      call();
  }
  return [output, (size * runs) / 1000 / (performance.now() - started)];
}

function tryPipeline(data: Uint8Array, pipeline: string): Trial {
  try {
    const [file, encode] = timed(data.length, () => compress(data, { registry, pipeline, verify: false }));
    const [restored, decode] = timed(data.length, () => decompress(file, { registry }));
    const lossy = registry.resolve(pipeline).loss !== undefined;
    if (!lossy && !equalBytes(restored, data)) return { pipeline, error: "the round trip failed." };
    return { pipeline, size: file.length, encode, decode, lossy };
  } catch (error) {
    return { pipeline, error: messageOf(error) };
  }
}

export async function comparePipelines(
  { input, pipelines }: { input: Blob; pipelines: readonly string[] },
  report: Report<Comparison>,
): Promise<Comparison> {
  const data = await bytesOf(input);
  const trials: Trial[] = [];
  const comparison = { size: data.length, entropy: empiricalEntropy(data), trials };
  for (const pipeline of pipelines) {
    report({ label: `Trying ${pipeline}`, done: trials.length / pipelines.length, partial: comparison });
    trials.push(tryPipeline(data, pipeline));
  }
  return comparison;
}
