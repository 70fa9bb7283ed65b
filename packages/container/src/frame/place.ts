import { BitloomError, createError, formatCount } from "@bitloom/core";
import type { FrameBlock } from "./block-record.js";

/** Where a block is, for messages and reports. */
export interface BlockPlace {
  /** Its number in the file, from 1. */
  readonly number: number;
  /** Where its record starts in the file or, in a protected file, in the frame. */
  readonly position: number;
  /** Where its decoded bytes start in the output. */
  readonly start: number;
}

/** A block whose record has been checked, ready to decode. Each piece of a live block counts as one. */
export interface PlacedBlock extends BlockPlace {
  readonly block: FrameBlock;
  /** The length of its record, and its offset in its frame. */
  readonly length: number;
  readonly offset: number;
}

/** Part of the original data that could not be restored. */
export interface LostRange {
  readonly start: number;
  /** Exclusive. Absent if the damage hides how much is missing; later ranges then count it as nothing. */
  readonly end?: number;
  readonly reason: string;
}

/** Rewords an error from inside a block to say which block it was. */
export function locate(error: unknown, { number, position }: Omit<BlockPlace, "start">): unknown {
  if (!(error instanceof BitloomError)) return error;
  const damaged = error.code === "CORRUPT_DATA" || error.code === "TRUNCATED_DATA";
  const message = damaged
    ? `block ${number} is damaged at byte ${formatCount(position)}: ${error.message}`
    : `block ${number}: ${error.message}`;
  return createError(damaged ? "CORRUPT_DATA" : error.code, message, { cause: error });
}

/** How far the reading of a file has come, across its frames. */
export interface Cursor {
  blocks: number;
  /** Where the next frame's data starts in the output. */
  start: number;
}
