import { type EncodedBlock, writeBlockRecord } from "./block-record.js";
import { FrameTally } from "./trailer.js";

/** Lays encoded blocks out as one frame. A frame has at least one block, which may be empty. */
export class FrameWriter {
  readonly #tally = new FrameTally();

  add(block: EncodedBlock): Uint8Array[] {
    const pieces = writeBlockRecord(block, this.#tally.size, this.#tally.frameId);
    const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
    this.#tally.add({ length, size: block.size }, block.checksum);
    return pieces;
  }

  finish(): Uint8Array {
    return this.#tally.trailer();
  }
}
