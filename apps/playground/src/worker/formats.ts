import type { LostRange } from "bitloom";
import { createInPlaceApi } from "bitloom/formats";
import { lazyRegistry as registry } from "../lazy-registry.js";
import { blobOf, type References, readReferences } from "./blobs.js";
import type { Report } from "./progress.js";

export interface Restored {
  readonly blob: Blob;
  /** How many damaged bytes were repaired. */
  readonly repaired: number;
  readonly losses: readonly LostRange[];
}

interface RestoreTask extends References {
  readonly input: Blob;
  /** Told from the input if absent. */
  readonly format?: string;
  /** That of raw data. */
  readonly pipeline: string;
  readonly salvages: boolean;
}

const { compressAsync, decompressAsync } = createInPlaceApi();

export async function restoreFile(task: RestoreTask, report: Report<Restored>): Promise<Restored> {
  const { input, format, pipeline, salvages } = task;
  const losses: LostRange[] = [];
  let repaired = 0;
  const output = await decompressAsync(input, {
    registry,
    format,
    pipeline,
    ...(await readReferences(task)),
    salvage: salvages ? (lost) => losses.push(lost) : undefined,
    onRepair({ damaged }) {
      repaired += damaged;
    },
    onProgress: ({ done, total }) => report({ label: "Restoring", done: done / (total || 1) }),
  });
  return { blob: blobOf(output), repaired, losses };
}

/** The input as a file of a format other than .blm. */
export async function saveAs(
  { input, ...options }: { input: Blob; format: string; level?: number; pipeline?: string },
  report: Report<Blob>,
): Promise<Blob> {
  const output = await compressAsync(input, {
    registry,
    ...options,
    onProgress: ({ done, total }) => report({ label: "Compressing", done: done / (total || 1) }),
  });
  return blobOf(output);
}
