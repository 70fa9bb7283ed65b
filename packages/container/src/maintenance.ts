import { ByteQueue } from "@bitloom/core";
import type { ChunkSource } from "./chunk-source.js";
import { decodeFindings } from "./decode-findings.js";
import type { Unit } from "./envelope/unit.js";
import { readChunks } from "./file-reader.js";
import { endOfZeros } from "./frame/padding.js";
import { LossSurvey, refuseLosses } from "./losses.js";
import type { DecodeSettings, StreamSettings } from "./settings.js";

type Settings = Omit<DecodeSettings, "salvage"> & StreamSettings;

/** The state of a file whose data is all there. */
export interface Health {
  /** The size of the decoded data. */
  readonly size: number;
  /** Each kind of protection in the file: a percentage, or channel codes. */
  readonly protection: readonly string[];
  /** How many bytes of the file are wrong, missing or inserted. The file is clean if this is 0. */
  readonly damaged: number;
  /** The share of its power to correct that the worst codeword has left, if there is a code and it can tell. */
  readonly margin: number | undefined;
}

/** Decodes a file and keeps none of it, to report on its health. It throws if any data is lost. */
export async function checkChunks(source: ChunkSource, settings: Settings): Promise<Health> {
  const protection = new Set<string>();
  let [size, damaged, margin] = [0, 0, 1];
  const onUnit = (unit: Unit): void => {
    protection.add(unit.protection);
    damaged += unit.damaged;
    margin = Math.min(margin, unit.margin ?? Number.NaN);
  };
  const strict = { ...settings, salvage: undefined, onUnit };
  for await (const { data } of decodeFindings(refuseLosses(readChunks(source, strict)), strict))
    size += data.length;
  return {
    size,
    protection: [...protection],
    damaged,
    margin: protection.size === 0 || Number.isNaN(margin) ? undefined : margin,
  };
}

/** A queue that keeps a copy of what is consumed. */
class RecordingQueue extends ByteQueue {
  readonly record: Uint8Array[] = [];
  /** Recorded in place of the next bytes to be consumed. */
  replacement: Uint8Array | undefined;

  override take(count: number): Uint8Array {
    const bytes = super.take(count);
    // No record is all zeros, so this is padding, which was not there at first.
    const isPadding = !this.replacement && bytes.length > 0 && endOfZeros(bytes) === bytes.length;
    if (!isPadding) this.record.push(this.replacement ?? bytes.slice());
    this.replacement = undefined;
    return bytes;
  }
}

/**
 * Gives a damaged file back as it was first written, byte for byte. It checks every record, but decodes no
 * block. If data is lost it throws, and what it has given so far must be discarded.
 */
export async function* repairChunks(source: ChunkSource, settings: Settings): AsyncGenerator<Uint8Array> {
  const queue = new RecordingQueue();
  const onUnit = (unit: Unit): void => {
    if (unit.damaged > 0) queue.replacement = unit.rebuild();
  };
  const survey = new LossSurvey();
  try {
    for await (const finding of readChunks(source, { ...settings, salvage: undefined, onUnit }, queue)) {
      const pieces = queue.record.splice(0);
      if (survey.admits(finding)) yield* pieces;
    }
  } catch (error) {
    survey.conclude({ error });
  }
  survey.conclude();
  yield* queue.record;
}
