import { BitloomError, MAX_BLOCK_SIZE } from "@bitloom/core";
import { MAX_RECORD_OVERHEAD, readBlockHeader } from "./block-record.js";
import { FRAME_MARKER, hasBlockMarker, hasMarker, MARKER_LEAD, TRAILER_MARKER } from "./markers.js";
import { readTrailer, sumEntries, trailerLengthFromEnd } from "./trailer.js";

/** The next record of a damaged frame starts within this many bytes, if it survives. */
export const RESYNC_WINDOW: number = MAX_BLOCK_SIZE + 2 * MAX_RECORD_OVERHEAD;

/** What is known of the frame in which the damage lies. Offsets count from the damage. */
export interface DamagedFrame {
  readonly id: number | undefined;
  /** Where the frame started: zero or less. */
  readonly start: number;
  /** Where the damaged record ends if its header is sound, or else 1. */
  readonly recordEnd: number;
}

/** Runs a parser on bytes that may be anything. */
export function attempt<Result>(parse: () => Result): Result | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof BitloomError) return undefined;
    throw error;
  }
}

/**
 * Finds the first record after damage at the start of `bytes`.
 *
 * The damaged block may itself hold a .blm file, whose records are valid but are not this file's. So a
 * record of the damaged frame is preferred however far off it is, and another frame is the last resort.
 *
 * @param complete whether `bytes` reach the end of the input or of the window
 * @returns where to resume, or nothing if more bytes are needed to tell
 */
export function resync(bytes: Uint8Array, frame: DamagedFrame, complete: boolean): number | undefined {
  const startedHere = new Set<number>();
  /** The first record of each frame that started before the damage or inside it. */
  const continued = new Map<number, number>();
  let nextFrame: number | undefined;

  /** If the damaged frame's own trailer ends at `end`, the first of that frame's surviving records. */
  const closedAt = (end: number): number | undefined => {
    const start = end - (attempt(() => trailerLengthFromEnd(bytes.subarray(0, end))) ?? end);
    const trailer = start > 0 ? attempt(() => readTrailer(bytes.subarray(start, end))) : undefined;
    if (!trailer || start - sumEntries(trailer.entries, "length") !== frame.start) return undefined;
    return (trailer.frameId === undefined ? undefined : continued.get(trailer.frameId)) ?? start;
  };

  for (let at = bytes.indexOf(MARKER_LEAD, 1); at >= 0; at = bytes.indexOf(MARKER_LEAD, at + 1)) {
    let id: number | undefined;
    if (hasMarker(bytes, FRAME_MARKER, at)) {
      const header = attempt(() => readBlockHeader(bytes.subarray(at)));
      if (!header) continue;
      const resume = closedAt(at);
      if (resume !== undefined) return resume;
      startedHere.add(header.frameId);
      if (at >= frame.recordEnd) nextFrame ??= at;
    } else if (hasBlockMarker(bytes, at)) {
      id = attempt(() => readBlockHeader(bytes.subarray(at)))?.frameId;
    } else if (hasMarker(bytes, TRAILER_MARKER, at)) {
      id = attempt(() => readTrailer(bytes.subarray(at)))?.frameId;
    }
    if (id === undefined || startedHere.has(id) || continued.has(id)) continue;
    if (id === frame.id) return at;
    continued.set(id, at);
  }
  if (!complete) return undefined;

  // A frame that encloses another outlasts it, so the last one to appear is the file's own.
  const outermost = [...continued.values()].findLast((at) => at >= frame.recordEnd);
  const resume = Math.min(outermost ?? bytes.length, nextFrame ?? bytes.length);
  return closedAt(bytes.length) ?? (frame.id === undefined ? outermost : undefined) ?? resume;
}
