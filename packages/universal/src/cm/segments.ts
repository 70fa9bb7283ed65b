import type { ByteReader, ByteWriter } from "@bitloom/bitio";
import { CorruptDataError, formatCount } from "@bitloom/core";

// The kinds of segment. The kernel knows the first six by the same numbers.
export const TEXT: number = 0;
export const BINARY: number = 1;
export const CODE: number = 2;
export const RECORDS: number = 3;
export const SOUND: number = 4;
export const IMAGE: number = 5;
export const STORED: number = 6;
export const COPY: number = 7;
const KINDS = 8;

export const MAX_STRIDE: number = 32_000;
export const MIN_IMAGE_STRIDE: number = 16;

/** How a stretch of a block is coded. */
export interface Method {
  readonly kind: number;
  /**
   * Text: the byte between fields. Records: their length. Sound: the channels. Image: 4 times the bytes
   * in a row, plus the bytes in a pixel less one. Copy: the distance. Otherwise 0, and not written.
   */
  readonly parameter: number;
}

export interface Segment extends Method {
  readonly start: number;
  readonly end: number;
}

function hasParameter(kind: number): boolean {
  return kind !== BINARY && kind !== CODE && kind !== STORED;
}

/** The segment that ends the block is written with a length of 0. */
export function writeSegment(writer: ByteWriter, segment: Segment, blockLength: number): void {
  const { kind, parameter, start, end } = segment;
  writer.writeVarint((end === blockLength ? 0 : end - start) * KINDS + kind);
  if (hasParameter(kind)) writer.writeVarint(parameter);
}

/** The kernel checks no bounds. It stays within its memory for every segment that passes this. */
function isValid({ kind, parameter, start, end }: Segment): boolean {
  switch (kind) {
    case TEXT:
      return parameter < 256;
    case RECORDS:
      return parameter >= 2 && parameter <= MAX_STRIDE;
    case SOUND:
      return (parameter === 1 || parameter === 2) && (end - start) % 2 === 0;
    case IMAGE:
      return parameter >= 4 * MIN_IMAGE_STRIDE && parameter < 4 * (MAX_STRIDE + 1);
    case COPY:
      return parameter >= 1 && parameter <= start;
    default:
      return true;
  }
}

/** Reads the segments that cover a block. There may be a million, so they are never held together. */
export function* readSegments(reader: ByteReader, blockLength: number): Generator<Segment> {
  for (let start = 0; start < blockLength; ) {
    const header = reader.readVarint();
    const kind = header % KINDS;
    const end = header < KINDS ? blockLength : start + Math.floor(header / KINDS);
    const segment = { kind, parameter: hasParameter(kind) ? reader.readVarint() : 0, start, end };
    if (end > blockLength || !isValid(segment)) {
      throw new CorruptDataError(`the cm segment for byte ${formatCount(start)} is not valid.`);
    }
    yield segment;
    start = end;
  }
}

/** A segment in words, for traces. */
export function describeMethod({ kind, parameter }: Method): string {
  return [
    parameter === 32
      ? "text"
      : `a table with ${JSON.stringify(String.fromCharCode(parameter))} between fields`,
    "binary data",
    "x86 code",
    `records of ${parameter} bytes`,
    `16-bit sound, ${parameter === 1 ? "mono" : "stereo"}`,
    `an image with ${(parameter & 3) + 1}-byte pixels in rows of ${parameter >> 2} bytes`,
    "stored bytes",
    `a copy from ${parameter} bytes back`,
  ][kind];
}
