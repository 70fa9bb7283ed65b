import { type ByteQueue, CorruptDataError, equalBytes, formatCount, TruncatedDataError } from "@bitloom/core";
import { WAIT, type Waiting } from "../waiting.js";
import { type BlockHeader, readBlockHeader, readBlockRecord } from "./block-record.js";
import { BLOCK_MARKER, FRAME_MARKER, hasMarker, MARKER_SIZE, mayStartWith } from "./markers.js";
import { type Cursor, locate, type PlacedBlock } from "./place.js";
import { FrameTally } from "./trailer.js";

/**
 * Reads the frame at the front of the queue, and throws at the first thing out of place. Each payload is
 * valid until the next `push` to the queue.
 */
export function* readFrame(queue: ByteQueue, cursor: Cursor): Waiting<void, PlacedBlock> {
  const tally = new FrameTally();
  yield* queue.waitFor(MARKER_SIZE);
  if (!mayStartWith(queue.bytes, FRAME_MARKER)) throw notAFrame(queue);
  do {
    const place = { number: cursor.blocks + 1, position: queue.position, start: cursor.start + tally.size };
    let placed: PlacedBlock;
    try {
      const header = yield* awaitHeader(queue);
      checkPlace(header, tally);
      yield* queue.waitFor(header.length);
      placed = {
        ...place,
        length: header.length,
        offset: header.offset,
        block: readBlockRecord(queue.bytes, header),
      };
      queue.take(header.length);
      tally.add(header, header.checksum);
    } catch (error) {
      throw error instanceof TruncatedDataError ? truncated(queue) : locate(error, place);
    }
    cursor.blocks++;
    yield placed;
    yield* queue.waitFor(MARKER_SIZE);
  } while (mayStartWith(queue.bytes, BLOCK_MARKER));
  yield* expectTrailer(queue, tally.trailer(), cursor);
  cursor.start += tally.size;
}

/** Reads the block header at the front of the queue, once all of it is there. */
export function* awaitHeader(queue: ByteQueue): Waiting<BlockHeader> {
  for (;;) {
    try {
      return readBlockHeader(queue.bytes);
    } catch (error) {
      if (queue.ended || !(error instanceof TruncatedDataError)) throw error;
    }
    yield WAIT;
  }
}

function checkPlace({ frameId, offset }: BlockHeader, tally: FrameTally): void {
  if (tally.count > 0 && frameId !== tally.frameId) throw new CorruptDataError("it belongs to another file.");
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
  if (hasMarker(bytes, BLOCK_MARKER)) {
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
