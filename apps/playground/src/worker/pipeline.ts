import { decodeChunks, encodeChunks } from "@bitloom/container";
import { equalBytes } from "@bitloom/core";
import { empiricalEntropy } from "@bitloom/measures";
import { parsePipeline } from "@bitloom/registry";
import { lazyRegistry as registry } from "../lazy-registry.js";
import { blobOf, bytesOf, chunksOf, gather, type References, readReferences } from "./blobs.js";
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

/** The stages are measured on this much of the input. */
const SAMPLE_SIZE = 1_048_576;
/** A codec's first call pays for starting it, which would swamp the time of an input up to this size. */
const WARM_UP_SIZE = 65_536;

function runStages(sample: Uint8Array, text: string, dictionary?: Uint8Array): StageResult[] {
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
    if (bytes.length <= WARM_UP_SIZE) pipeline.encode(bytes, { dictionary });
    const started = performance.now();
    const outputs = (pipeline.selective ? pipeline.candidates(bytes) : [pipeline]).map((used) => ({
      used,
      output: used.encode(bytes, { dictionary }),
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
  { input, pipeline, protect, ...files }: References & { input: Blob; pipeline: string; protect?: number },
  report: Report<PipelineResult>,
): Promise<PipelineResult> {
  await registry.load(pipeline);
  const { loss, stages: all } = registry.resolve(pipeline);
  const sampleSize = Math.min(
    SAMPLE_SIZE,
    ...all.map((stage, index) => Math.floor(stage.maxBlockSize / (index > 0 ? 2 : 1))),
  );
  const references = await readReferences(files);
  const stages = runStages(await bytesOf(input.slice(0, sampleSize)), pipeline, references.dictionary);

  const onChunk = (done: number): void =>
    report({ label: "Compressing", done: done / 2, partial: { stages } });
  const write = (): Promise<Blob> =>
    gather(encodeChunks(chunksOf(input, onChunk), { registry, pipeline, protect, ...references }));
  if (input.size <= WARM_UP_SIZE) await write();
  const started = performance.now();
  const blob = await write();
  const milliseconds = performance.now() - started;

  let position = 0;
  const file = chunksOf(blob, (done) =>
    report({ label: "Verifying", done: (1 + done) / 2, partial: { stages } }),
  );
  for await (const chunk of decodeChunks(file, { registry, ...references })) {
    const original = await bytesOf(input.slice(position, position + chunk.length));
    if (!loss && !equalBytes(chunk, original))
      throw new Error(`the round trip failed after byte ${position}.`);
    position += chunk.length;
  }
  if (position !== input.size) throw new Error(`the round trip gave ${position} bytes for ${input.size}.`);
  return { stages, file: { blob, milliseconds, loss } };
}
