import { BitloomError, ByteQueue, CorruptDataError, formatCount } from "@bitloom/core";
import { untilWaiting } from "../waiting.js";
import { type BlockHeader, MAX_RECORD_OVERHEAD, readBlockHeader } from "./block-record.js";
import { FRAME_MARKER, hasBlockMarker, hasMarker } from "./markers.js";
import { type BlockPlace, locate, type PlacedBlock } from "./place.js";
import { readRecord } from "./reader.js";
import { attempt } from "./resync.js";
import {
  type IndexEntry,
  MAX_LENGTH_FIELD,
  readTrailer,
  sumEntries,
  type Trailer,
  trailerLengthFromEnd,
} from "./trailer.js";

/** Bytes that can be read at any place: a file, a `Blob`, a server that answers range requests. */
export interface RandomAccess {
  readonly size: number;
  /** Resolves to exactly `length` bytes. */
  read(position: number, length: number): Promise<Uint8Array>;
}

/** A block as the index describes it. */
export interface IndexedBlock extends BlockPlace, IndexEntry {
  readonly offset: number;
  readonly frameId: number | undefined;
}

/** A longer trailer is taken for damage. This allows for several million blocks in a frame. */
const MAX_TRAILER_LENGTH = 67_108_864;
const USUAL_HEADER_LENGTH = 256;

/** Lists the blocks of all the frames in a file, reading only their trailers, from the last to the first. */
export async function readIndex(source: RandomAccess): Promise<IndexedBlock[]> {
  const head = await readHead(source, 0, source.size);
  if (!hasMarker(head, FRAME_MARKER)) {
    throw new CorruptDataError("not a .blm file, or it is damaged: the magic number is wrong.");
  }
  try {
    readBlockHeader(head);
  } catch (error) {
    throw locate(error, { number: 1, position: 0 });
  }

  const trailers: Trailer[] = [];
  for (let end = source.size; end > 0; ) {
    const trailer = await readTrailerBefore(source, end);
    trailers.push(trailer);
    end -= trailer.length + sumEntries(trailer.entries, "length");
  }

  const blocks: IndexedBlock[] = [];
  let position = 0;
  let start = 0;
  for (const { entries, frameId, length } of trailers.reverse()) {
    const frameStart = start;
    for (const entry of entries) {
      const place = { number: blocks.length + 1, position, start };
      blocks.push({ ...entry, ...place, offset: start - frameStart, frameId });
      position += entry.length;
      start += entry.size;
    }
    position += length;
  }
  return blocks;
}

/** Enough of a record to hold its header. */
async function readHead(source: RandomAccess, position: number, length: number): Promise<Uint8Array> {
  const head = await source.read(position, Math.min(length, USUAL_HEADER_LENGTH));
  return attempt(() => readBlockHeader(head))
    ? head
    : source.read(position, Math.min(length, MAX_RECORD_OVERHEAD));
}

async function readTrailerBefore(source: RandomAccess, end: number): Promise<Trailer> {
  let cause: unknown;
  try {
    const tail = Math.min(end, MAX_LENGTH_FIELD);
    const length = trailerLengthFromEnd(await source.read(end - tail, tail));
    if (length <= Math.min(end, MAX_TRAILER_LENGTH)) {
      const trailer = readTrailer(await source.read(end - length, length));
      if (trailer.length === length && length + sumEntries(trailer.entries, "length") <= end) return trailer;
    }
  } catch (error) {
    if (!(error instanceof BitloomError) || error.code === "UNCORRECTABLE") throw error;
    cause = error;
  }
  throw new CorruptDataError(
    `no index ends at byte ${formatCount(end)}: the file is truncated, damaged or followed by garbage.`,
    { cause },
  );
}

function checkedHeader(bytes: Uint8Array, entry: IndexedBlock): BlockHeader {
  const marked = entry.offset === 0 ? hasMarker(bytes, FRAME_MARKER) : hasBlockMarker(bytes);
  const header = marked ? readBlockHeader(bytes) : undefined;
  const sameFrame = entry.frameId === undefined || entry.frameId === header?.frameId;
  const sameSize = header?.live || (header?.size === entry.size && header.length === entry.length);
  if (sameFrame && sameSize && header?.offset === entry.offset) return header;
  throw misplaced();
}

function misplaced(): Error {
  return new CorruptDataError("it is not the block that the index lists there.");
}

/** Reads only the header of a block. */
export async function readIndexedHeader(source: RandomAccess, entry: IndexedBlock): Promise<BlockHeader> {
  try {
    return checkedHeader(await readHead(source, entry.position, entry.length), entry);
  } catch (error) {
    throw locate(error, entry);
  }
}

/** Reads and checks the whole record of a block. A live block comes as its pieces. */
export async function readIndexedBlock(source: RandomAccess, entry: IndexedBlock): Promise<PlacedBlock[]> {
  try {
    const queue = ByteQueue.over(await source.read(entry.position, entry.length));
    const parts: PlacedBlock[] = [];
    let size = 0;
    for (const part of untilWaiting(readRecord(queue, checkedHeader(queue.bytes, entry)))) {
      parts.push({ ...entry, ...part, start: entry.start + size, offset: entry.offset + size });
      size += part.block.size;
    }
    if (size !== entry.size || queue.length > 0) throw misplaced();
    return parts;
  } catch (error) {
    throw locate(error, entry);
  }
}
