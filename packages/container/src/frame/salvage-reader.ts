import { BitloomError, type ByteQueue, formatCount, TruncatedDataError } from "@bitloom/core";
import { awaitParse, WAIT, type Waiting } from "../waiting.js";
import { type BlockHeader, detachBlock, type FrameBlock, readBlockHeader } from "./block-record.js";
import { FRAME_MARKER, hasBlockMarker, hasMarker, MARKER_SIZE } from "./markers.js";
import type { RecordPart } from "./pieces.js";
import type { Cursor, LostRange, PlacedBlock } from "./place.js";
import { readRecord } from "./reader.js";
import { attempt, RESYNC_WINDOW, resync } from "./resync.js";
import { readTrailer, sumEntries } from "./trailer.js";

type Findings<Result = void> = Waiting<Result, PlacedBlock | LostRange>;

/** Blocks that come early wait for those before them, up to this many bytes and this many blocks. */
const REORDER_BYTES = 33_554_432;
const REORDER_COUNT = 64;

/** The frame being read. */
interface OpenFrame {
  id: number | undefined;
  readonly position: number;
  /** The offset of the next block to give out. */
  offset: number;
  /** How far the headers seen so far say that its data goes. */
  extent: number;
  readonly waiting: Map<number, { block: FrameBlock; position: number; length: number }>;
  damage: string | undefined;
}

/** Reads whatever blocks are intact, in their proper order, and reports the ranges between them as lost. */
export class SalvageReader {
  readonly #queue: ByteQueue;
  readonly #cursor: Cursor;
  #frame: OpenFrame | undefined;

  constructor(queue: ByteQueue, cursor: Cursor) {
    this.#queue = queue;
    this.#cursor = cursor;
  }

  /** Reads up to the end of the next trailer, or of the input. */
  *read(): Findings {
    const queue = this.#queue;
    for (;;) {
      yield* queue.waitFor(MARKER_SIZE);
      if (queue.length === 0) return yield* this.#close(undefined);
      let header: BlockHeader | undefined;
      try {
        if (!hasMarker(queue.bytes, FRAME_MARKER) && !hasBlockMarker(queue.bytes)) {
          return yield* this.#readTrailer();
        }
        header = yield* awaitParse(queue, readBlockHeader);
        const frame = yield* this.#enter(header.frameId, header.offset === 0);
        frame.extent = Math.max(frame.extent, header.offset + header.size);
        const { position } = queue;
        let { offset } = header;
        for (const part of readRecord(queue, header)) {
          if (part) yield* this.#accept(frame, part, offset, position);
          else yield WAIT;
          offset += part?.block.size ?? 0;
        }
      } catch (error) {
        if (!(error instanceof BitloomError)) throw error;
        const place = `at byte ${formatCount(queue.position)}`;
        this.#open().damage ??=
          error.code === "UNSUPPORTED" ? error.message : `the file is damaged or cut ${place}`;
        // The sound part of a live block is consumed. If its writer was killed, another frame may start right here.
        if (!header?.live) yield* this.#skipDamage(header);
      }
    }
  }

  *#readTrailer(): Findings {
    const queue = this.#queue;
    for (;;) {
      try {
        const trailer = readTrailer(queue.bytes);
        yield* this.#enter(trailer.frameId, false);
        queue.take(trailer.length);
        return yield* this.#close(sumEntries(trailer.entries, "size"));
      } catch (error) {
        if (queue.ended || !(error instanceof TruncatedDataError)) throw error;
      }
      yield* queue.waitFor(2 * queue.length);
    }
  }

  #open(): OpenFrame {
    const { position } = this.#queue;
    this.#frame ??= { id: undefined, position, offset: 0, extent: 0, waiting: new Map(), damage: undefined };
    return this.#frame;
  }

  /** Returns the frame that a record belongs to, after closing the one before it. */
  *#enter(id: number | undefined, isFirstBlock: boolean): Findings<OpenFrame> {
    const frame = this.#frame;
    if (frame && frame.position !== this.#queue.position) {
      const known = frame.id !== undefined && id !== undefined;
      const restarts = isFirstBlock && (frame.offset > 0 || frame.waiting.size === 0);
      if (restarts || (known && frame.id !== id)) yield* this.#close(undefined);
    }
    const entered = this.#open();
    entered.id ??= id;
    return entered;
  }

  *#accept(frame: OpenFrame, { block, length }: RecordPart, offset: number, position: number): Findings {
    if (offset < frame.offset) return;
    frame.extent = Math.max(frame.extent, offset + block.size);
    frame.waiting.set(offset, {
      block: offset === frame.offset ? block : detachBlock(block),
      position,
      length,
    });
    yield* this.#release(frame, false);
  }

  /** Gives out the waiting blocks that are next in order, and the others once waiting is no more use. */
  *#release(frame: OpenFrame, all: boolean): Findings {
    const { waiting } = frame;
    for (const [offset, { block, position, length }] of [...waiting].sort(
      ([left], [right]) => left - right,
    )) {
      const held = [...waiting.values()].reduce((sum, item) => sum + item.block.payload.length, 0);
      if (offset > frame.offset && !all && held <= REORDER_BYTES && waiting.size <= REORDER_COUNT) return;
      waiting.delete(offset);
      if (offset < frame.offset) continue;
      if (offset > frame.offset) yield this.#lose(frame, offset);
      frame.offset = offset + block.size;
      yield {
        block,
        position,
        length,
        offset,
        number: block.piece ? this.#cursor.blocks : ++this.#cursor.blocks,
        start: this.#cursor.start + offset,
      };
    }
  }

  /** Ends the frame, whose decoded size is known only if its trailer survived. */
  *#close(size: number | undefined): Findings {
    const frame = this.#open();
    yield* this.#release(frame, true);
    if (size === undefined) frame.damage ??= "the end marker is missing";
    if (size === undefined || size > frame.offset) yield this.#lose(frame, size);
    this.#cursor.start += Math.max(size ?? frame.extent, frame.offset);
    this.#frame = undefined;
  }

  #lose(frame: OpenFrame, end: number | undefined): LostRange {
    const start = this.#cursor.start + frame.offset;
    const reason = frame.damage ?? "blocks are missing";
    return end === undefined ? { start, reason } : { start, end: this.#cursor.start + end, reason };
  }

  *#skipDamage(header: BlockHeader | undefined): Findings {
    const queue = this.#queue;
    const frame = this.#open();
    const known = { id: frame.id, start: frame.position - queue.position, recordEnd: header?.length ?? 1 };
    for (;;) {
      const bytes = queue.bytes.subarray(0, RESYNC_WINDOW);
      // In a frame of one block, the trailer that has no long marker comes right after that block.
      const closes = header?.offset === 0 && attempt(() => readTrailer(bytes.subarray(header.length)));
      const resume = closes
        ? header.length
        : resync(bytes, known, queue.ended || bytes.length === RESYNC_WINDOW);
      if (resume !== undefined) return void queue.take(resume);
      // Doubling keeps the repeated search linear.
      yield* queue.waitFor(Math.min(2 * bytes.length, RESYNC_WINDOW));
    }
  }
}
