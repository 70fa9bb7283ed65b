import { type FrameBlock, writeBlockHeader, writeBlockRecord } from "./block-record.js";
import { LIVE_LIMIT, writeLiveEnd, writePiece } from "./pieces.js";
import { FrameTally } from "./trailer.js";

/** Lays encoded blocks out as one frame. A frame has at least one block, which may be empty. */
export class FrameWriter {
  readonly #tally = new FrameTally();
  /** The live block that is taking pieces. */
  #live: { length: number; size: number; readonly checksum: number; hash: number } | undefined;

  /** Whether a piece of `size` bytes can join the last, in a block of at most `blockSize`. */
  takesPiece(size: number, blockSize: number): boolean {
    const live = this.#live;
    return (
      live !== undefined && live.size + size <= blockSize && Math.max(live.size, live.length) < LIVE_LIMIT
    );
  }

  add(block: FrameBlock): Uint8Array[] {
    const ending = this.#endLive();
    const pieces = writeBlockRecord(block, this.#tally.size, this.#tally.frameId);
    const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
    this.#tally.add({ length, size: block.size }, block.checksum);
    return [...ending, ...pieces];
  }

  /** Adds a piece, whose checksum has all its 32 bits. Piece 0 starts a live block. */
  addPiece(piece: FrameBlock): Uint8Array[] {
    const before = piece.piece === 0 ? this.#endLive() : [];
    if (!this.#live) {
      const { header, hash } = writeBlockHeader(piece, this.#tally.size, this.#tally.frameId);
      this.#live = { length: header.length, size: 0, checksum: piece.checksum, hash };
      before.push(header);
    }
    const { bytes, hash } = writePiece(piece, this.#live.hash);
    this.#live.hash = hash;
    this.#live.length += bytes.length;
    this.#live.size += piece.size;
    return [...before, bytes];
  }

  finish(): Uint8Array[] {
    return [...this.#endLive(), this.#tally.trailer()];
  }

  #endLive(): Uint8Array[] {
    if (!this.#live) return [];
    const { length, size, checksum, hash } = this.#live;
    const end = writeLiveEnd(hash);
    this.#tally.add({ length: length + end.length, size }, checksum);
    this.#live = undefined;
    return [end];
  }
}
