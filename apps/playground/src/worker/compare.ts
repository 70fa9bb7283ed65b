import { equalBytes, messageOf } from "@bitloom/core";
import { empiricalEntropy } from "@bitloom/measures";
import { parsePipeline } from "@bitloom/registry";
import { compress, decompress } from "bitloom";
import { FORMAT_SIGNATURES } from "bitloom/formats";
import { registry } from "../registry.js";
import { bytesOf } from "./blobs.js";
import type { Report } from "./progress.js";
import { timeWarm } from "./timing.js";

/** One pipeline's result. Speeds are in MB/s. */
export interface Measurement {
  readonly pipeline: string;
  /** The kind of file that was measured. */
  readonly format: string;
  readonly size: number;
  readonly encode: number;
  readonly decode: number;
  readonly lossy: boolean;
}

export type Trial = Measurement | { readonly pipeline: string; readonly error: string };

export interface Comparison {
  readonly size: number;
  /** Of order 0, in bits per byte. */
  readonly entropy: number;
  readonly trials: readonly Trial[];
}

/** An input that takes too long to run twice is timed after this much of it has been run. */
const WARM_UP_SIZE = 65_536;

/** A lone stage that has the name of a format writes a file of that format, which needs no .blm around it. */
function formatOf(pipeline: string): string {
  const [{ id }, ...others] = parsePipeline(pipeline);
  return others.length === 0 && FORMAT_SIGNATURES.some(({ name }) => name === id) ? id : "blm";
}

async function tryPipeline(data: Uint8Array, pipeline: string): Promise<Trial> {
  const stages = (await registry.load(pipeline)).resolve(pipeline);
  const format = formatOf(pipeline);
  const encode = (bytes: Uint8Array): Uint8Array =>
    format === "blm" ? compress(bytes, { registry, pipeline, verify: false }) : stages.encode(bytes);
  const decode = (bytes: Uint8Array): Uint8Array =>
    format === "blm" ? decompress(bytes, { registry }) : stages.decode(bytes);

  if (data.length > WARM_UP_SIZE) decode(encode(data.subarray(0, WARM_UP_SIZE)));
  const [file, encoding] = timeWarm(() => encode(data));
  const [restored, decoding] = timeWarm(() => decode(file));
  const lossy = stages.loss !== undefined;
  if (!lossy && !equalBytes(restored, data)) return { pipeline, error: "the round trip failed." };
  const speedOf = (milliseconds: number): number => data.length / 1000 / milliseconds;
  return { pipeline, format, size: file.length, encode: speedOf(encoding), decode: speedOf(decoding), lossy };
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
    trials.push(
      await tryPipeline(data, pipeline).catch((error: unknown) => ({ pipeline, error: messageOf(error) })),
    );
  }
  return comparison;
}
