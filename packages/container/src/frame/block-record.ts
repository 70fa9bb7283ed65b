import { ByteReader, ByteWriter, xxHash32 } from "@bitloom/bitio";
import {
  CorruptDataError,
  formatCount,
  LimitExceededError,
  MAX_BLOCK_SIZE,
  UnsupportedError,
} from "@bitloom/core";
import { BLOCK_MARKER, FRAME_MARKER, FRAME_VERSION, hasMarker, MARKER_SIZE } from "./markers.js";

/** A block after its pipeline, before it has a place in a frame. */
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

export interface BlockHeader extends Omit<EncodedBlock, "payload"> {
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
const RECORD_CHECK_SIZE = 4;
/** No record is longer than its decoded size plus this. */
export const MAX_RECORD_OVERHEAD: number = 4160;

/** The bytes of a block's record, in pieces, so that the payload is not copied. */
export function writeBlockRecord(block: EncodedBlock, offset: number, frameId: number): Uint8Array[] {
  if (block.pipeline.length > MAX_PIPELINE_LENGTH) {
    throw new LimitExceededError(
      `a file can record a pipeline of at most ${MAX_PIPELINE_LENGTH} characters.`,
    );
  }
  const writer = new ByteWriter();
  if (offset === 0) writer.writeBytes(Uint8Array.from(FRAME_MARKER)).writeByte(FRAME_VERSION);
  else writer.writeBytes(Uint8Array.from(BLOCK_MARKER)).writeUint(frameId, 4).writeVarint(offset);
  writer.writeVarint(block.pipeline.length);
  for (const character of block.pipeline) writer.writeByte(character.charCodeAt(0));
  writer.writeVarint(block.size).writeVarint(block.raw ? 0 : block.payload.length + 1);
  writer.writeUint(block.checksum, 4);
  const headerHash = xxHash32(writer.toBytes());
  writer.writeUint(headerHash & 0xffff, HEADER_CHECK_SIZE);
  const check = new ByteWriter().writeUint(xxHash32(block.payload, headerHash), RECORD_CHECK_SIZE);
  return [writer.toBytes(), block.payload, check.toBytes()];
}

/** Reads and checks the header of a record that starts with the frame marker or the block marker. */
export function readBlockHeader(bytes: Uint8Array): BlockHeader {
  const reader = new ByteReader(bytes);
  reader.skip(MARKER_SIZE);
  const first = hasMarker(bytes, FRAME_MARKER);
  if (first) checkVersion(reader.readByte());
  const linkedId = first ? undefined : reader.readUint(4);
  const offset = first ? 0 : reader.readVarint();
  const pipelineLength = reader.readVarint();
  if (pipelineLength > MAX_PIPELINE_LENGTH) throw new CorruptDataError("its header is malformed.");
  const pipeline = readText(reader, pipelineLength);
  const size = reader.readVarint();
  const payloadField = reader.readVarint();
  const checksum = reader.readUint(4);
  const headerHash = xxHash32(bytes, 0, 0, reader.position);
  if (reader.readUint(HEADER_CHECK_SIZE) !== (headerHash & 0xffff)) {
    throw new CorruptDataError("checksum mismatch in its header.");
  }

  if (size > MAX_BLOCK_SIZE) {
    throw new LimitExceededError(
      `it claims ${formatCount(size)} bytes, over the limit on the block size, ${formatCount(MAX_BLOCK_SIZE)}.`,
    );
  }
  const raw = payloadField === 0;
  const payloadLength = raw ? size : payloadField - 1;
  if (payloadLength > size || (!first && (offset === 0 || size === 0)) || !pipeline) {
    throw new CorruptDataError("its header is malformed.");
  }
  const headerLength = reader.position;
  const length = headerLength + payloadLength + RECORD_CHECK_SIZE;
  return {
    pipeline,
    raw,
    size,
    checksum,
    headerLength,
    length,
    headerHash,
    frameId: linkedId ?? checksum,
    offset,
  };
}

/** Checks a whole record, so that no codec is given damaged bytes. The payload is a view into `bytes`. */
export function readBlockRecord(bytes: Uint8Array, header: BlockHeader): EncodedBlock {
  const reader = new ByteReader(bytes);
  reader.skip(header.headerLength);
  const payload = reader.readBytes(header.length - header.headerLength - RECORD_CHECK_SIZE);
  if (reader.readUint(RECORD_CHECK_SIZE) !== xxHash32(payload, header.headerHash)) {
    throw new CorruptDataError("checksum mismatch.");
  }
  const { pipeline, raw, size, checksum } = header;
  return { pipeline, raw, size, checksum, payload };
}

/** Nothing, unless every byte is printable ASCII. */
function readText(reader: ByteReader, length: number): string | undefined {
  const codes = new Array<number>(length);
  for (let index = 0; index < length; index++) codes[index] = reader.readByte();
  return codes.every((code) => code > 0x20 && code < 0x7f) ? String.fromCharCode(...codes) : undefined;
}

function checkVersion(version: number): void {
  if (version === 0) throw new CorruptDataError("there is no format version 0.");
  if (version <= FRAME_VERSION) return;
  throw new UnsupportedError(
    `the file has format version ${version}, and this Bitloom reads up to version ${FRAME_VERSION}. ` +
      "Upgrade Bitloom. If it is up to date, the file is damaged.",
  );
}
