import { type ByteQueue, CorruptDataError, equalBytes, formatCount, TruncatedDataError } from "@bitloom/core";
import { awaitParse, type Waiting } from "../waiting.js";
import { type BlockHeader, readBlockHeader, readBlockRecord } from "./block-record.js";
import {
  BLOCK_MARKERS,
  FRAME_MARKER,
  hasBlockMarker,
  hasMarker,
  MARKER_SIZE,
  mayStartWith,
} from "./markers.js";
import { type RecordPart, readPieces } from "./pieces.js";
import { type Cursor, locate, type PlacedBlock } from "./place.js";
import { sameTerms } from "./terms.js";
import { FrameTally } from "./trailer.js";

/**
 * Reads the frame at the front of the queue, and throws at the first thing out of place. Each payload is
 * valid until the next `push` to the queue.
 */
export function* readFrame(queue: ByteQueue, cursor: Cursor): Waiting<void, PlacedBlock> {
  const tally = new FrameTally();
  yield* queue.waitFor(MARKER_SIZE);
  if (!mayStartWith(queue.bytes, FRAME_MARKER)) throw notAFrame(queue);
  let first: BlockHeader | undefined;
  do {
    const place = { number: ++cursor.blocks, position: queue.position };
    try {
      const header = yield* awaitParse(queue, readBlockHeader);
      first ??= header;
      checkPlace(header, first, tally);
      let offset = header.offset;
      for (const part of readRecord(queue, header)) {
        yield part && { ...place, ...part, start: cursor.start + offset, offset };
        offset += part?.block.size ?? 0;
      }
      tally.add({ length: queue.position - place.position, size: offset - header.offset }, header.checksum);
    } catch (error) {
      throw error instanceof TruncatedDataError ? truncated(queue) : locate(error, place);
    }
    yield* queue.waitFor(MARKER_SIZE);
  } while (BLOCK_MARKERS.some((marker) => mayStartWith(queue.bytes, marker)));
  yield* expectTrailer(queue, tally.trailer(), cursor);
  cursor.start += tally.size;
}

/** Reads, checks and consumes the record whose header is at the front of the queue. */
export function* readRecord(queue: ByteQueue, header: BlockHeader): Waiting<void, RecordPart> {
  if (header.live) return yield* readPieces(queue, header);
  yield* queue.waitFor(header.length);
  const block = readBlockRecord(queue.bytes, header);
  queue.take(header.length);
  yield { block, length: header.length };
}

function checkPlace({ frameId, offset, terms }: BlockHeader, first: BlockHeader, tally: FrameTally): void {
  if (frameId !== first.frameId || !sameTerms(terms, first.terms))
    throw new CorruptDataError("it belongs to another file.");
  if (offset === tally.size) return;
  throw new CorruptDataError(
    `blocks are missing or out of order: it holds the data from byte ${formatCount(offset)}, ` +
      `and byte ${formatCount(tally.size)} comes next.`,
  );
}

/** The blocks determine the trailer, so it is compared, not parsed. */
function* expectTrailer(queue: ByteQueue, trailer: Uint8Array, cursor: Cursor): Waiting<void> {
  yield* queue.waitFor(trailer.length);
  const found = queue.bytes.subarray(0, trailer.length);
  if (!equalBytes(found, trailer.subarray(0, found.length))) {
    const cause = hasMarker(found, FRAME_MARKER)
      ? "another frame starts before this one has ended"
      : "what follows is neither a block nor the index of the blocks read, so data is damaged or missing";
    const place = `byte ${formatCount(queue.position)}, after block ${cursor.blocks}`;
    throw new CorruptDataError(`the file is damaged at ${place}: ${cause}.`);
  }
  if (found.length < trailer.length) throw truncated(queue);
  queue.take(trailer.length);
}

function notAFrame({ position, bytes }: ByteQueue): Error {
  const place = `at byte ${formatCount(position)}`;
  if (hasBlockMarker(bytes)) {
    return new CorruptDataError(
      `blocks are missing or out of order ${place}: a frame's first block is not there.`,
    );
  }
  return new CorruptDataError(
    position === 0
      ? "not a .blm file, or it is damaged: the magic number is wrong."
      : `trailing garbage ${place}, after the end of the compressed data.`,
  );
}

function truncated({ position, length }: ByteQueue): Error {
  return new TruncatedDataError(
    position + length === 0
      ? "the input is empty: it is truncated, or not a .blm file."
      : `the file is truncated: it ends at byte ${formatCount(position + length)}, before its end marker.`,
  );
}
