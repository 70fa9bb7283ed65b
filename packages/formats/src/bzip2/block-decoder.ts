import type { Coding } from "@bitloom/core/coders";
import { inverseBurrowsWheeler, inverseMoveToFront } from "@bitloom/transforms";
import type { BitIntake } from "./bit-intake.js";
import type { ParsedBlock } from "./block-reader.js";
import { blockCrc } from "./crc.js";
import { BYTES_PER_LEVEL, RUN_THRESHOLD } from "./layout.js";
import { toggleRandomisation } from "./randomised.js";
import { decodeZeroRuns } from "./zero-runs.js";

/** A block of runs grows 50 times, so it comes out in pieces of at most this size. Most blocks fit in one. */
const PIECE_SIZE = 2_097_152;

/** Replaces each rank among the bytes in use by that byte. */
function spell(ranks: Uint8Array, used: Uint8Array): void {
  for (let index = 0; index < ranks.length; index++) ranks[index] = used[ranks[index]];
}

/** Restores runs from `start`, which begins one, until the piece is nearly full. Returns where each stopped. */
function expandRuns(bytes: Uint8Array, start: number, piece: Uint8Array): [number, number] {
  const full = piece.length - 256 - RUN_THRESHOLD;
  let index = start;
  let length = 0;
  for (let previous = 0, run = 0; index < bytes.length; ) {
    const byte = bytes[index];
    // The mask is all ones if the byte repeats. A branch on that would often be mispredicted.
    run = (run & (((byte ^ previous) - 1) >> 31)) + 1;
    if (length >= full && run === 1) break;
    piece[length++] = previous = byte;
    index++;
    if (run < RUN_THRESHOLD || index === bytes.length) continue;
    const count = bytes[index++];
    piece.fill(byte, length, length + count);
    length += count;
    run = 0;
  }
  return [index, length];
}

/** Undoes the transforms of the blocks of one file, and keeps its buffers from each to the next. */
export class BlockDecoder {
  #buffer: Uint8Array | undefined;

  /** Yields a block's bytes, none of them before its CRC is checked. */
  *decode(block: ParsedBlock, level: number, bits: BitIntake): Coding {
    this.#buffer ??= new Uint8Array(PIECE_SIZE);
    const buffer = this.#buffer;
    const length = decodeZeroRuns(block.symbols, buffer.subarray(0, level * BYTES_PER_LEVEL));
    if (length < 0) throw bits.damaged(`a block is too long for level ${level}`);
    if (block.row >= length) throw bits.damaged(`a block of ${length} bytes has no row ${block.row}`);

    const column = inverseMoveToFront(buffer.subarray(0, length));
    spell(column, block.used);
    const bytes = inverseBurrowsWheeler({ column, row: block.row });
    if (block.randomised) toggleRandomisation(bytes);

    let crc = 0;
    const pieces: { start: number; size: number }[] = [];
    for (let start = 0; start < length; ) {
      const [end, size] = expandRuns(bytes, start, buffer);
      crc = blockCrc(buffer.subarray(0, size), crc);
      pieces.push({ start, size });
      start = end;
    }
    if (crc !== block.crc) throw bits.damaged("block checksum mismatch");
    for (const { start, size } of pieces) {
      if (pieces.length > 1) expandRuns(bytes, start, buffer);
      yield buffer.slice(0, size);
    }
  }
}
