import { ByteReader, ByteWriter, xxHash32 } from "@bitloom/bitio/bare";
import { CorruptDataError, MAX_BLOCK_SIZE } from "@bitloom/core";
import { MAX_RECORD_OVERHEAD } from "./block-record.js";
import { hasMarker, MARKER_SIZE, SHORT_TRAILER_MARKER, TRAILER_MARKER } from "./markers.js";
import { MAX_LIVE_LENGTH } from "./pieces.js";

/** A block's line in the index. */
export interface IndexEntry {
  /** The length of its record. */
  readonly length: number;
  /** The size of its decoded bytes. */
  readonly size: number;
}

export interface Trailer {
  readonly entries: readonly IndexEntry[];
  /** Absent in a frame of one block. */
  readonly frameId?: number;
  /** The length of the trailer itself. */
  readonly length: number;
}

/** The longest that the field at the very end of a trailer can be. */
export const MAX_LENGTH_FIELD: number = 8;

/** The field that lets a reader find a trailer from its end: a varint with its bytes reversed. */
function lengthField(length: number): number[] {
  return length < 128 ? [length] : [...new ByteWriter().writeVarint(length).toBytes().reverse()];
}

/** Follows the blocks of a frame, and gives the trailer that must close them. */
export class FrameTally {
  count = 0;
  /** The decoded size so far, which is the offset of the next block. */
  size = 0;
  frameId = 0;
  #digest = 0;
  readonly #index = new ByteWriter();

  add({ length, size }: IndexEntry, checksum: number): void {
    if (this.count++ === 0) this.frameId = checksum;
    this.size += size;
    this.#digest = xxHash32(new ByteWriter(4).writeUint(checksum, 4).toBytes(), this.#digest);
    this.#index.writeVarint(length).writeVarint(size);
  }

  trailer(): Uint8Array {
    const writer = new ByteWriter();
    writer.writeBytes(Uint8Array.from(this.count === 1 ? SHORT_TRAILER_MARKER : TRAILER_MARKER));
    if (this.count > 1) writer.writeUint(this.frameId, 4).writeUint(this.#digest, 4).writeVarint(this.count);
    writer.writeBytes(this.#index.toBytes());
    writer.writeUint(xxHash32(writer.toBytes()), 4);
    return writer.writeBytes(Uint8Array.from(lengthField(writer.length))).toBytes();
  }
}

/** Reads and checks the trailer at `start`. */
export function readTrailer(bytes: Uint8Array, start: number = 0): Trailer {
  const malformed = (): Error => new CorruptDataError("the index is malformed.");
  const reader = new ByteReader(bytes);
  reader.skip(start);
  let count = 1;
  let frameId: number | undefined;
  if (hasMarker(bytes, SHORT_TRAILER_MARKER, start)) {
    reader.readByte();
  } else {
    if (!hasMarker(reader.readBytes(MARKER_SIZE), TRAILER_MARKER)) throw malformed();
    frameId = reader.readUint(4);
    reader.readUint(4);
    count = reader.readVarint();
    if (count < 2) throw malformed();
  }
  const entries: IndexEntry[] = [];
  while (entries.length < count) {
    const entry = { length: reader.readVarint(), size: reader.readVarint() };
    const possible =
      entry.size <= MAX_BLOCK_SIZE &&
      entry.length <= Math.max(entry.size + MAX_RECORD_OVERHEAD, MAX_LIVE_LENGTH);
    if (!possible || entry.length <= MARKER_SIZE) throw malformed();
    entries.push(entry);
  }
  const hash = xxHash32(bytes, 0, start, reader.position);
  if (reader.readUint(4) !== hash) throw new CorruptDataError("checksum mismatch in the index.");
  for (const byte of lengthField(reader.position - start)) if (reader.readByte() !== byte) throw malformed();
  return { entries, frameId, length: reader.position - start };
}

/** The length that a trailer claims, given bytes that end where it does. */
export function trailerLengthFromEnd(bytes: Uint8Array): number {
  const reader = new ByteReader(bytes.subarray(-MAX_LENGTH_FIELD).toReversed());
  return reader.readVarint() + reader.position;
}

/** The sum of one column of an index. */
export function sumEntries(entries: readonly IndexEntry[], column: keyof IndexEntry): number {
  return entries.reduce((sum, entry) => sum + entry[column], 0);
}
