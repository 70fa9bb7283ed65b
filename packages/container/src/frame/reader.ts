import { CorruptDataError, equalBytes, formatCount, TruncatedDataError } from "@bitloom/core";
import type { ByteQueue } from "../byte-queue.js";
import { type BlockHeader, readBlockHeader, readBlockRecord } from "./block-record.js";
import { BLOCK_MARKER, FRAME_MARKER, hasMarker, MARKER_SIZE, mayStartWith } from "./markers.js";
import { type LostRange, locate, type PlacedBlock } from "./place.js";
import { FrameTally } from "./trailer.js";

/** Turns the bytes in a queue into blocks. */
export interface BlockSource {
  /** Yields what the queue holds so far. Each payload is valid until the next `push` to the queue. */
  read(): Generator<PlacedBlock | LostRange>;
}

/** Reads one frame after another, and throws at the first thing out of place. */
export class FrameReader implements BlockSource {
  readonly #queue: ByteQueue;
  #tally = new FrameTally();
  #blocks = 0;
  #start = 0;
  /** The header of the block whose payload is awaited, or the trailer that is awaited. */
  #header: BlockHeader | undefined;
  #trailer: Uint8Array | undefined;

  constructor(queue: ByteQueue) {
    this.#queue = queue;
  }

  *read(): Generator<PlacedBlock> {
    const queue = this.#queue;
    for (;;) {
      const between = this.#tally.count === 0;
      if (between && queue.length === 0 && (this.#blocks > 0 || !queue.ended)) return;
      if (!mayStartWith(queue.bytes, between ? FRAME_MARKER : BLOCK_MARKER)) {
        if (between) throw this.#notAFrame();
        if (this.#readTrailer()) continue;
      } else if (queue.length >= MARKER_SIZE) {
        const block = this.#readBlock();
        if (block) {
          yield block;
          continue;
        }
      }
      if (!queue.ended) return;
      throw this.#truncated();
    }
  }

  #readBlock(): PlacedBlock | undefined {
    const queue = this.#queue;
    const tally = this.#tally;
    const place = { number: this.#blocks + 1, position: queue.position, start: this.#start };
    try {
      this.#header ??= readBlockHeader(queue.bytes);
      const header = this.#header;
      if (tally.count > 0 && header.frameId !== tally.frameId) {
        throw new CorruptDataError("it belongs to another file.");
      }
      if (header.offset !== tally.size) {
        throw new CorruptDataError(
          `blocks are missing or out of order: it holds the data from byte ${formatCount(header.offset)}, ` +
            `and byte ${formatCount(tally.size)} comes next.`,
        );
      }
      if (queue.length < header.length) return undefined;
      const block = readBlockRecord(queue.take(header.length), header);
      tally.add(header, header.checksum);
      this.#header = undefined;
      this.#blocks++;
      this.#start += header.size;
      return { ...place, block };
    } catch (error) {
      if (error instanceof TruncatedDataError) return undefined;
      throw locate(error, place);
    }
  }

  /** The blocks determine the trailer, so it is compared, not parsed. */
  #readTrailer(): boolean {
    const queue = this.#queue;
    this.#trailer ??= this.#tally.trailer();
    const length = Math.min(queue.length, this.#trailer.length);
    if (length < this.#trailer.length && !queue.ended) return false;
    if (!equalBytes(queue.bytes.subarray(0, length), this.#trailer.subarray(0, length))) {
      const cause = hasMarker(queue.bytes, FRAME_MARKER)
        ? "another frame starts before this one has ended"
        : "what follows is neither a block nor the index of the blocks read, so data is damaged or missing";
      const place = `byte ${formatCount(queue.position)}, after block ${this.#blocks}`;
      throw new CorruptDataError(`the file is damaged at ${place}: ${cause}.`);
    }
    if (length < this.#trailer.length) return false;
    queue.take(length);
    this.#tally = new FrameTally();
    this.#trailer = undefined;
    return true;
  }

  #notAFrame(): Error {
    const { position, bytes } = this.#queue;
    if (hasMarker(bytes, BLOCK_MARKER)) {
      return new CorruptDataError(
        `blocks are missing or out of order at byte ${formatCount(position)}: a frame's first block is not there.`,
      );
    }
    return new CorruptDataError(
      this.#blocks === 0
        ? "not a .blm file, or its start is damaged: the magic number is wrong."
        : `trailing garbage at byte ${formatCount(position)}, after the end of the compressed data.`,
    );
  }

  #truncated(): Error {
    const end = this.#queue.position + this.#queue.length;
    return new TruncatedDataError(
      end === 0
        ? "the input is empty: it is truncated, or not a .blm file."
        : `the file is truncated: it ends at byte ${formatCount(end)}, before its end marker.`,
    );
  }
}
