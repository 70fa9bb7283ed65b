// After the header of a live block come its pieces, each of which can be checked and decoded as soon as it arrives.

import { ByteReader, ByteWriter, xxHash32 } from "@bitloom/bitio/bare";
import { type ByteQueue, CorruptDataError } from "@bitloom/core";
import { awaitParse, type Waiting } from "../waiting.js";
import { type BlockHeader, type FrameBlock, RECORD_CHECK_SIZE } from "./block-record.js";

export const MAX_PIECE_SIZE: number = 16_384;
/** A live block takes no further piece once its data or its record is this long. That bounds what damage costs. */
export const LIVE_LIMIT: number = 4_194_304;
/** No live record is longer. */
export const MAX_LIVE_LENGTH: number = 4_259_840;
const PIECE_CHECK_SIZE = 2;

/** The longest code that a piece of `size` bytes may have. */
export function longestCode(size: number): number {
  return 2 * size + 64;
}

/** The bytes of a piece, and the hash that seeds the next one's check. */
export function writePiece(
  { size, payload, checksum }: FrameBlock,
  seed: number,
): { bytes: Uint8Array; hash: number } {
  const writer = new ByteWriter().writeVarint(size).writeVarint(payload.length).writeBytes(payload);
  const hash = xxHash32(writer.writeUint(checksum & 0xffff, PIECE_CHECK_SIZE).toBytes(), seed);
  return { bytes: writer.writeUint(hash & 0xffff, PIECE_CHECK_SIZE).toBytes(), hash };
}

export function writeLiveEnd(hash: number): Uint8Array {
  return new ByteWriter().writeVarint(0).writeUint(hash, RECORD_CHECK_SIZE).toBytes();
}

/** A block, or one piece of a live block, and its share of the record's length. */
export interface RecordPart {
  readonly block: FrameBlock;
  readonly length: number;
}

/** Reads the live record at the front of the queue. It consumes each piece once that has passed its check. */
export function* readPieces(queue: ByteQueue, header: BlockHeader): Waiting<void, RecordPart> {
  const { pipeline, terms } = header;
  const start = queue.position;
  queue.take(header.length);
  let { headerHash: hash } = header;
  let total = 0;
  /** The first piece accounts for the header and the end too. */
  let extra = header.length + 1 + RECORD_CHECK_SIZE;
  for (let piece = 0; ; piece++) {
    const isFull = Math.max(total, queue.position - start) >= LIVE_LIMIT;
    const block = yield* awaitParse(queue, (bytes): RecordPart | undefined => {
      const reader = new ByteReader(bytes);
      const size = reader.readVarint();
      if (size === 0) {
        if (piece === 0 || reader.readUint(RECORD_CHECK_SIZE) !== hash) throw damaged(piece);
        return undefined;
      }
      const length = reader.readVarint();
      if (isFull || size > MAX_PIECE_SIZE || length > longestCode(size)) throw damaged(piece);
      const payload = reader.readBytes(length);
      const checksum = reader.readUint(PIECE_CHECK_SIZE);
      const next = xxHash32(bytes, hash, 0, reader.position);
      if (reader.readUint(PIECE_CHECK_SIZE) !== (next & 0xffff)) throw damaged(piece);
      hash = next;
      return {
        block: { pipeline, raw: false, size, checksum, payload, terms, piece },
        length: reader.position,
      };
    });
    queue.take(block?.length ?? 1 + RECORD_CHECK_SIZE);
    if (!block) return;
    total += block.block.size;
    yield { ...block, length: block.length + extra };
    extra = 0;
  }
}

function damaged(piece: number): Error {
  return new CorruptDataError(`checksum mismatch in its piece ${piece + 1}.`);
}
