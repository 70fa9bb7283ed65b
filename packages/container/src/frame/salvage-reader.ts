import { BitloomError, formatCount, TruncatedDataError } from "@bitloom/core";
import type { ByteQueue } from "../byte-queue.js";
import { type BlockHeader, type EncodedBlock, readBlockHeader, readBlockRecord } from "./block-record.js";
import { BLOCK_MARKER, FRAME_MARKER, hasMarker } from "./markers.js";
import type { LostRange, PlacedBlock } from "./place.js";
import type { BlockSource } from "./reader.js";
import { attempt, RESYNC_WINDOW, resync } from "./resync.js";
import { readTrailer, sumEntries } from "./trailer.js";

type Findings = Generator<PlacedBlock | LostRange>;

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
  readonly waiting: Map<number, { block: EncodedBlock; position: number }>;
  damage: string | undefined;
}

/** Reads whatever blocks are intact, in their proper order, and reports the ranges between them as lost. */
export class SalvageReader implements BlockSource {
  readonly #queue: ByteQueue;
  #frame: OpenFrame | undefined;
  #blocks = 0;
  /** The decoded size of the frames before this one. */
  #base = 0;
  /** The queue length at which it is worth looking again. */
  #needed = 1;

  constructor(queue: ByteQueue) {
    this.#queue = queue;
  }

  *read(): Findings {
    const queue = this.#queue;
    while (queue.length >= (queue.ended ? 1 : this.#needed)) {
      this.#needed = 1;
      const { bytes, position } = queue;
      let header: BlockHeader | undefined;
      try {
        if (hasMarker(bytes, FRAME_MARKER) || hasMarker(bytes, BLOCK_MARKER)) {
          header = readBlockHeader(bytes);
          const frame = yield* this.#enter(header.frameId, header.offset === 0);
          frame.extent = Math.max(frame.extent, header.offset + header.size);
          if (!queue.ended && bytes.length < header.length) this.#needed = header.length;
          else yield* this.#accept(frame, header, readBlockRecord(bytes, header));
        } else {
          const trailer = readTrailer(bytes);
          yield* this.#enter(trailer.frameId, false);
          queue.take(trailer.length);
          yield* this.#close(sumEntries(trailer.entries, "size"));
        }
      } catch (error) {
        if (!(error instanceof BitloomError)) throw error;
        if (error instanceof TruncatedDataError && !queue.ended) this.#needed = 2 * bytes.length;
        else this.#skipDamage(header, `the file is damaged or cut at byte ${formatCount(position)}`);
      }
    }
    if (queue.ended && (this.#frame || queue.position === 0)) yield* this.#close(undefined);
  }

  #open(): OpenFrame {
    const { position } = this.#queue;
    this.#frame ??= { id: undefined, position, offset: 0, extent: 0, waiting: new Map(), damage: undefined };
    return this.#frame;
  }

  /** Returns the frame that a record belongs to, after closing the one before it. */
  *#enter(id: number | undefined, isFirstBlock: boolean): Generator<PlacedBlock | LostRange, OpenFrame> {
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

  *#accept(frame: OpenFrame, header: BlockHeader, block: EncodedBlock): Findings {
    const { position } = this.#queue;
    this.#queue.take(header.length);
    if (header.offset < frame.offset) return;
    const payload = header.offset === frame.offset ? block.payload : new Uint8Array(block.payload);
    frame.waiting.set(header.offset, { block: { ...block, payload }, position });
    yield* this.#release(frame, false);
  }

  /** Gives out the waiting blocks that are next in order, and the others once waiting is no more use. */
  *#release(frame: OpenFrame, all: boolean): Findings {
    const { waiting } = frame;
    for (const [offset, { block, position }] of [...waiting].sort(([left], [right]) => left - right)) {
      const held = [...waiting.values()].reduce((sum, item) => sum + item.block.payload.length, 0);
      if (offset > frame.offset && !all && held <= REORDER_BYTES && waiting.size <= REORDER_COUNT) return;
      waiting.delete(offset);
      if (offset < frame.offset) continue;
      if (offset > frame.offset) yield this.#lose(frame, offset);
      frame.offset = offset + block.size;
      yield { block, position, number: ++this.#blocks, start: this.#base + offset };
    }
  }

  /** Ends the frame, whose decoded size is known only if its trailer survived. */
  *#close(size: number | undefined): Findings {
    const frame = this.#open();
    yield* this.#release(frame, true);
    if (size === undefined) frame.damage ??= "the end marker is missing";
    if (size === undefined || size > frame.offset) yield this.#lose(frame, size);
    this.#base += Math.max(size ?? frame.extent, frame.offset);
    this.#frame = undefined;
  }

  #lose(frame: OpenFrame, end: number | undefined): LostRange {
    const start = this.#base + frame.offset;
    const reason = frame.damage ?? "blocks are missing";
    return end === undefined ? { start, reason } : { start, end: this.#base + end, reason };
  }

  #skipDamage(header: BlockHeader | undefined, damage: string): void {
    const queue = this.#queue;
    const frame = this.#open();
    frame.damage ??= damage;
    const bytes = queue.bytes.subarray(0, RESYNC_WINDOW);
    // In a frame of one block, the trailer that has no long marker comes right after that block.
    const closes = header?.offset === 0 && attempt(() => readTrailer(bytes.subarray(header.length)));
    const known = { id: frame.id, start: frame.position - queue.position, recordEnd: header?.length ?? 1 };
    const resume = closes
      ? header.length
      : resync(bytes, known, queue.ended || bytes.length === RESYNC_WINDOW);
    // Doubling keeps the repeated search linear.
    if (resume === undefined) this.#needed = Math.min(2 * bytes.length, RESYNC_WINDOW);
    else queue.take(resume);
  }
}
