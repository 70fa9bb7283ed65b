import { decodeChunks, encodeChunks } from "@bitloom/container";
import { equalBytes } from "@bitloom/core";
import { empiricalEntropy } from "@bitloom/measures";
import { parsePipeline } from "@bitloom/registry";
import { registry } from "../registry.js";
import type { Report } from "./progress.js";

/** The data at one point of a pipeline. */
export interface StageResult {
  readonly output: Blob;
  /** Of order 0, in bits per byte of this output. */
  readonly entropy: number;
  /** Absent for the input itself. */
  readonly milliseconds?: number;
  /** What a preset stood for. */
  readonly expansion?: string;
}

export interface PipelineResult {
  /** The input, or its first part if it is large, then the output of each stage from that. */
  readonly stages: readonly StageResult[];
  readonly file?: { readonly blob: Blob; readonly milliseconds: number; readonly loss?: string };
}

const CHUNK_SIZE = 1_048_576;
export const MAX_RESTORED: number = 1024 * CHUNK_SIZE;
const WARM_UP_SIZE = 65_536;

export async function* chunksOf(blob: Blob, onChunk: (done: number) => void): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < blob.size; start += CHUNK_SIZE) {
    onChunk(start / blob.size);
    yield await bytesOf(blob.slice(start, start + CHUNK_SIZE));
  }
}

export async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

function blobOf(bytes: Uint8Array): Blob {
  return new Blob([bytes as Uint8Array<ArrayBuffer>]);
}

/** Each chunk is copied out as it comes, so the output is never held twice. */
export async function gather(chunks: AsyncIterable<Uint8Array>): Promise<Blob> {
  const parts: Blob[] = [];
  for await (const chunk of chunks) parts.push(blobOf(chunk));
  return new Blob(parts);
}

function runStages(sample: Uint8Array, text: string): StageResult[] {
  let bytes = sample;
  const result = (milliseconds?: number, expansion?: string): StageResult => ({
    output: blobOf(bytes),
    entropy: empiricalEntropy(bytes),
    milliseconds,
    expansion,
  });
  const first = result();
  const rest = parsePipeline(text).map((spec) => {
    const pipeline = registry.resolve([spec]);
    // The first call of a codec pays for starting it, which would swamp the time of a small input.
    if (bytes.length <= WARM_UP_SIZE) pipeline.encode(bytes);
    const started = performance.now();
    const outputs = (pipeline.selective ? pipeline.candidates(bytes) : [pipeline]).map((used) => ({
      used,
      output: used.encode(bytes),
    }));
    const [{ used, output }] = outputs.sort((left, right) => left.output.length - right.output.length);
    bytes = output;
    return result(
      performance.now() - started,
      registry.presets.some(({ id }) => id === spec.id) ? used.toString() : undefined,
    );
  });
  return [first, ...rest];
}

/** Measures each stage on the start of the input, then makes the whole file and proves that it decodes. */
export async function runPipeline(
  { input, pipeline, protect }: { input: Blob; pipeline: string; protect?: number },
  report: Report<PipelineResult>,
): Promise<PipelineResult> {
  await registry.load(pipeline);
  const { loss, stages: all } = registry.resolve(pipeline);
  const sampleSize = Math.min(
    CHUNK_SIZE,
    ...all.map((stage, index) => Math.floor(stage.maxBlockSize / (index > 0 ? 2 : 1))),
  );
  const stages = runStages(await bytesOf(input.slice(0, sampleSize)), pipeline);

  const started = performance.now();
  const source = chunksOf(input, (done) =>
    report({ label: "Compressing", done: done / 2, partial: { stages } }),
  );
  const blob = await gather(encodeChunks(source, { registry, pipeline, protect }));
  const milliseconds = performance.now() - started;

  let position = 0;
  const file = chunksOf(blob, (done) =>
    report({ label: "Verifying", done: (1 + done) / 2, partial: { stages } }),
  );
  for await (const chunk of decodeChunks(file, { registry })) {
    const original = await bytesOf(input.slice(position, position + chunk.length));
    if (!loss && !equalBytes(chunk, original))
      throw new Error(`the round trip failed after byte ${position}.`);
    position += chunk.length;
  }
  if (position !== input.size) throw new Error(`the round trip gave ${position} bytes for ${input.size}.`);
  return { stages, file: { blob, milliseconds, loss } };
}

export interface Restored {
  readonly blob: Blob;
  /** How many damaged bytes were repaired. */
  readonly repaired: number;
  /** The file's name without its suffix. */
  readonly name: string;
}

export async function restoreFile({ file }: { file: File }, report: Report<Restored>): Promise<Restored> {
  const other = /\.blm$/i.test(file.name)
    ? undefined
    : await (await import("./formats.js")).restoreOther(file, report);
  if (other) return other;
  let repaired = 0;
  const source = chunksOf(file, (done) => report({ label: "Restoring", done }));
  const onRepair = ({ damaged }: { damaged: number }): void => {
    repaired += damaged;
  };
  const blob = await gather(decodeChunks(source, { registry, onRepair, maxOutput: MAX_RESTORED }));
  return { blob, repaired, name: file.name.replace(/\.blm$/i, "") };
}
