import { ByteReader, ByteWriter, xxHash32 } from "@bitloom/bitio/bare";
import {
  CorruptDataError,
  concatBytes,
  formatCount,
  LimitExceededError,
  MAX_BLOCK_SIZE,
  UnsupportedError,
} from "@bitloom/core";
import { checksumOf } from "../checksum.js";
import { BLOCK_MARKERS, FRAME_MARKER, FRAME_VERSION, hasMarker, MARKER_SIZE } from "./markers.js";
import { type FrameTerms, malformedHeader, readTerms, writeTerms } from "./terms.js";

/** Bytes after their pipeline. */
export interface EncodedBlock {
  /** The pipeline, as `Pipeline.toStored` writes it. */
  readonly pipeline: string;
  /** Whether the payload is the data itself, because the pipeline would have grown it. */
  readonly raw: boolean;
  /** The size and the checksum of the decoded bytes. */
  readonly size: number;
  readonly checksum: number;
  readonly payload: Uint8Array;
}

/** A block as a frame holds it. */
export interface FrameBlock extends EncodedBlock {
  /** Absent in version 1. */
  readonly terms?: FrameTerms;
  /** If it copies from earlier blocks: the list of copies, and the size and checksum of what the payload holds. */
  readonly copying?: {
    readonly list: EncodedBlock;
    readonly literals: Pick<EncodedBlock, "size" | "checksum">;
  };
  /** If it is one piece of a live block: its number there, from 0. Its checksum then has 16 bits. */
  readonly piece?: number;
}

/** The fields of an `EncodedBlock`, and the length of its payload. */
type PartHeader = Omit<EncodedBlock, "payload"> & { readonly payloadLength: number };

export interface BlockHeader extends PartHeader {
  readonly terms?: FrameTerms;
  readonly copying?: {
    readonly list: PartHeader;
    readonly literals: Pick<EncodedBlock, "size" | "checksum">;
  };
  /** Whether pieces follow, in which case `size` is 0 and `length` is that of the header. */
  readonly live: boolean;
  /** The place of its decoded bytes among those of the frame. Only the first block has 0. */
  readonly offset: number;
  /** The checksum of the frame's first block, which tells its blocks from those of other frames. */
  readonly frameId: number;
  readonly headerLength: number;
  /** It seeds the record's closing check. */
  readonly headerHash: number;
  /** The length of the whole record: header, payload and closing check. */
  readonly length: number;
}

const MAX_PIPELINE_LENGTH = 4096;
const HEADER_CHECK_SIZE = 2;
export const RECORD_CHECK_SIZE: number = 4;
/** No record but a live one is longer than its decoded size plus this. */
export const MAX_RECORD_OVERHEAD: number = 8320;

/** The bytes of a block's record, in pieces, so that the payload is not copied. */
export function writeBlockRecord(block: FrameBlock, offset: number, frameId: number): Uint8Array[] {
  const { header, hash } = writeBlockHeader(block, offset, frameId);
  const payload = block.copying ? concatBytes([block.copying.list.payload, block.payload]) : block.payload;
  return [
    header,
    payload,
    new ByteWriter().writeUint(checksumOf(payload, hash), RECORD_CHECK_SIZE).toBytes(),
  ];
}

/** The header of a record, and the hash that seeds what follows. That of a live block is made from its first piece. */
export function writeBlockHeader(
  block: FrameBlock,
  offset: number,
  frameId: number,
): { header: Uint8Array; hash: number } {
  const { terms, copying } = block;
  const live = block.piece !== undefined;
  const version = terms ? 2 : 1;
  const writer = new ByteWriter();
  if (offset === 0) writer.writeBytes(Uint8Array.from(FRAME_MARKER)).writeByte(version);
  else
    writer
      .writeBytes(Uint8Array.from(BLOCK_MARKERS[version - 1]))
      .writeUint(frameId, 4)
      .writeVarint(offset);
  if (terms) writeTerms(writer, live ? "live" : copying ? "copying" : "plain", terms);
  writePart(writer, block, live);
  if (copying) {
    writer.writeVarint(copying.literals.size).writeUint(copying.literals.checksum, 4);
    writePart(writer, copying.list, false, block.pipeline);
  }
  const hash = xxHash32(writer.toBytes());
  return { header: writer.writeUint(hash & 0xffff, HEADER_CHECK_SIZE).toBytes(), hash };
}

/** @param usual a pipeline that goes without saying */
function writePart(writer: ByteWriter, part: EncodedBlock, live: boolean, usual?: string): void {
  if (part.pipeline.length > MAX_PIPELINE_LENGTH) {
    throw new LimitExceededError(
      `a file can record a pipeline of at most ${MAX_PIPELINE_LENGTH} characters.`,
    );
  }
  const text = part.pipeline === usual ? "" : part.pipeline;
  writer.writeVarint(text.length);
  for (const character of text) writer.writeByte(character.charCodeAt(0));
  if (!live) writer.writeVarint(part.size).writeVarint(part.raw ? 0 : part.payload.length + 1);
  writer.writeUint(part.checksum, 4);
}

/** Reads and checks the header of a record that starts with the frame marker or a block marker. */
export function readBlockHeader(bytes: Uint8Array): BlockHeader {
  const reader = new ByteReader(bytes);
  reader.skip(MARKER_SIZE);
  const first = hasMarker(bytes, FRAME_MARKER);
  const version = first ? checkVersion(reader.readByte()) : hasMarker(bytes, BLOCK_MARKERS[0]) ? 1 : 2;
  const linkedId = first ? undefined : reader.readUint(4);
  const offset = first ? 0 : reader.readVarint();
  const stated = version > 1 ? readTerms(reader) : undefined;
  const live = stated?.kind === "live";
  const { pipeline, raw, size, checksum, payloadLength: coded } = readPart(reader, live);
  const copying =
    stated?.kind === "copying"
      ? {
          literals: { size: reader.readVarint(), checksum: reader.readUint(4) },
          list: readPart(reader, false, pipeline),
        }
      : undefined;
  const headerHash = xxHash32(bytes, 0, 0, reader.position);
  if (reader.readUint(HEADER_CHECK_SIZE) !== (headerHash & 0xffff)) {
    throw new CorruptDataError("checksum mismatch in its header.");
  }

  if (size > MAX_BLOCK_SIZE) {
    throw new LimitExceededError(
      `it claims ${formatCount(size)} bytes, over the limit on the block size, ${formatCount(MAX_BLOCK_SIZE)}.`,
    );
  }
  const literalSize = copying?.literals.size ?? size;
  const payloadLength = raw ? literalSize : coded;
  const list = copying?.list;
  const listFits =
    !list || (list.pipeline && list.payloadLength <= list.size && literalSize + list.size <= size);
  const isPlaced = first || (offset > 0 && (size > 0 || live));
  if (payloadLength > literalSize || !listFits || !isPlaced || !pipeline) throw malformedHeader();
  const headerLength = reader.position;
  return {
    pipeline,
    raw,
    size,
    checksum,
    payloadLength,
    terms: stated?.terms,
    copying,
    live,
    headerLength,
    length: headerLength + (live ? 0 : (list?.payloadLength ?? 0) + payloadLength + RECORD_CHECK_SIZE),
    headerHash,
    frameId: linkedId ?? checksum,
    offset,
  };
}

/** The pipeline is empty unless every byte of it is printable ASCII. */
function readPart(reader: ByteReader, live: boolean, usual: string = ""): PartHeader {
  const length = reader.readVarint();
  if (length > MAX_PIPELINE_LENGTH) throw malformedHeader();
  const codes = new Array<number>(length);
  for (let index = 0; index < length; index++) codes[index] = reader.readByte();
  const isText = codes.every((code) => code > 0x20 && code < 0x7f);
  const size = live ? 0 : reader.readVarint();
  const payloadField = live ? 1 : reader.readVarint();
  return {
    pipeline: isText ? String.fromCharCode(...codes) || usual : "",
    raw: payloadField === 0,
    size,
    checksum: reader.readUint(4),
    payloadLength: payloadField === 0 ? size : payloadField - 1,
  };
}

/** Checks a whole record, so that no codec is given damaged bytes. The payloads are views into `bytes`. */
export function readBlockRecord(bytes: Uint8Array, header: BlockHeader): FrameBlock {
  const reader = new ByteReader(bytes);
  reader.skip(header.headerLength);
  const payload = reader.readBytes(header.length - header.headerLength - RECORD_CHECK_SIZE);
  if (reader.readUint(RECORD_CHECK_SIZE) !== checksumOf(payload, header.headerHash)) {
    throw new CorruptDataError("checksum mismatch.");
  }
  const { pipeline, raw, size, checksum, terms, copying } = header;
  if (!copying) return { pipeline, raw, size, checksum, payload, terms };
  const split = copying.list.payloadLength;
  const list = { ...copying.list, payload: payload.subarray(0, split) };
  return {
    pipeline,
    raw,
    size,
    checksum,
    payload: payload.subarray(split),
    terms,
    copying: { ...copying, list },
  };
}

/** The same block in memory of its own, which outlives a reader's buffer. */
export function detachBlock(block: FrameBlock): FrameBlock {
  const copying = block.copying && { ...block.copying, list: detachBlock(block.copying.list) };
  return { ...block, payload: new Uint8Array(block.payload), copying };
}

function checkVersion(version: number): number {
  if (version === 0) throw new CorruptDataError("there is no format version 0.");
  if (version <= FRAME_VERSION) return version;
  throw new UnsupportedError(
    `the file has format version ${version}, and this Bitloom reads up to version ${FRAME_VERSION}. ` +
      "Upgrade Bitloom. If it is up to date, the file is damaged.",
  );
}
