import { BadOptionsError, formatCount, LimitExceededError, MAX_BLOCK_SIZE } from "@bitloom/core";
import type { Pipeline, PipelineSpec, Registry } from "@bitloom/registry";
import { elementSizeOf } from "./block-codec.js";
import type { LostRange } from "./frame/place.js";
import type { BlockPool } from "./jobs.js";

/** Damage that the protection made good, in one stripe or segment of a file. */
export interface Repair {
  /** Where that part starts in the file, and how long it is. */
  readonly position: number;
  readonly length: number;
  /** How many of its bytes were wrong, missing or inserted. */
  readonly damaged: number;
  /** The share of its power to correct that the worst codeword has left, if the code can tell. */
  readonly margin: number | undefined;
}

export interface EncodeSettings {
  readonly registry: Registry;
  readonly pipeline: PipelineSpec;
  /** Bytes in a block, 128 MiB at most. By default what the preset asks for, or else 8 MiB. */
  readonly blockSize?: number;
  /** Whether to decode and compare each block as it is written. By default, those that a third-party codec made. */
  readonly verify?: boolean;
  /** Adds this percentage of parity, from 1 to 100, so that the file repairs itself. */
  readonly protect?: number;
  /**
   * How far back a block may copy from, in bytes: 2 GiB at most, and 0 for independent blocks. By default what the
   * preset asks for, unless `blockSize` is given.
   */
  readonly window?: number;
  /** An older version of the data, to copy from. Decoding needs the same bytes. */
  readonly patchFrom?: Uint8Array;
  /** A trained dictionary, which makes small input smaller. Decoding needs the same one. */
  readonly dictionary?: Uint8Array;
}

export interface FlushSettings {
  /** What is written reaches the reader within this many milliseconds. 0 flushes after each chunk. */
  readonly flushTimeout?: number;
}

export interface DecodeSettings {
  readonly registry: Registry;
  /** The most bytes to produce. By default 1 GiB in one call, and no limit in a stream. */
  readonly maxOutput?: number;
  /** The most memory that one block, or the window of a stream, may ask for. By default 1 GiB. */
  readonly memory?: number;
  /** What the file was made with, if it was. */
  readonly patchFrom?: Uint8Array;
  readonly dictionary?: Uint8Array;
  /** Goes on past damage. The output is then the intact blocks, and this hears of each range left out. */
  readonly salvage?: (lost: LostRange) => void;
  /** Hears of each part of a protected file that was damaged, and has been repaired. */
  readonly onRepair?: (repair: Repair) => void;
}

export interface StreamSettings {
  /** Threads to code the blocks on. The output does not depend on it. */
  readonly pool?: BlockPool;
  readonly signal?: AbortSignal;
}

const DEFAULT_BLOCK_SIZE = 8_388_608;
/** A later stage's block limit is approached with this margin, since earlier stages may add a little. */
const LATER_STAGE_SHARE = 7 / 8;

/** Refuses a size that is negative, fractional or not a number. `Infinity` means no limit. */
export function checkSize(name: string, value: number | undefined): void {
  if (
    value === undefined ||
    (Number.isSafeInteger(value) && value >= 0) ||
    value === Number.POSITIVE_INFINITY
  )
    return;
  throw new BadOptionsError(`${name} must be a whole number of bytes, not ${String(value)}.`);
}

/** The block size to cut at: the one asked for, reduced to what every stage takes. */
export function chooseBlockSize(pipeline: Pipeline, requested: number | undefined): number {
  checkSize("the block size", requested);
  const wanted = requested ?? pipeline.blockSize ?? DEFAULT_BLOCK_SIZE;
  if (wanted === 0) throw new BadOptionsError("the block size must be at least 1 byte.");
  if (wanted > MAX_BLOCK_SIZE) {
    throw new LimitExceededError(
      `the block size (--block-size) is limited to 128 MiB, and ${formatCount(wanted)} bytes is more.`,
    );
  }
  const limits = pipeline.source.stages.map(
    (stage, index) => stage.maxBlockSize * (index === 0 ? 1 : LATER_STAGE_SHARE),
  );
  const element = elementSizeOf(pipeline);
  return Math.max(1, Math.floor(Math.min(wanted, ...limits) / element)) * element;
}
