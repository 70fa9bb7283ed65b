// A reader must learn which channel codes were used before it can apply them, through the same noise as
// they face. So a segment carries a label that is Reed-Solomon coded, and then repeated at even distances.

import { ByteReader, ByteWriter, xxHash32 } from "@bitloom/bitio";
import { ReedSolomon } from "@bitloom/channel";
import { concatBytes } from "@bitloom/core";
import { hasMarker } from "../../frame/markers.js";
import { checkEnvelopeVersion, ENVELOPE_VERSION, MAX_UNIT_LENGTH } from "../unit.js";

export const LABEL_MARKER: readonly number[] = [0x89, 0x42, 0x43, 0xb6];
/** The fields and their checksum are one piece; the pipeline's text and its checksum are cut into such pieces. */
const PIECE_SIZE = 24;
const PIECE_PARITY = 16;
const CODED_PIECE_SIZE = PIECE_SIZE + PIECE_PARITY;
/** The length of a label's marker and fields. */
export const LABEL_HEAD_SIZE: number = 44;
export const MAX_COPY_CLASS: number = 8;

/** The fields of a label. */
export interface Label {
  readonly last: boolean;
  readonly number: number;
  /** The bytes of frame in the segment, and their checksum. */
  readonly size: number;
  readonly checksum: number;
  /** Their length after the channel codes. */
  readonly codedSize: number;
  readonly textLength: number;
  readonly strideClass: number;
  readonly copyClass: number;
}

/** The distance between copies: 64, 80, 96, 112, 128, 160 and so on. There are few, so a reader can try them all. */
export function strideOf(strideClass: number): number {
  return (4 + (strideClass % 4)) * 2 ** (4 + Math.floor(strideClass / 4));
}

/** The number of copies: 7, 15, 31 and so on. */
export function copiesOf(copyClass: number): number {
  return 2 ** (copyClass + 3) - 1;
}

export function labelLength(textLength: number): number {
  return LABEL_HEAD_SIZE + Math.ceil((textLength + 4) / PIECE_SIZE) * CODED_PIECE_SIZE;
}

/** The length of a segment in the file. Zeros pad it if its last label lies past its data. */
export function segmentLength({ codedSize, textLength, strideClass, copyClass }: Label): number {
  const [copies, length] = [copiesOf(copyClass), labelLength(textLength)];
  return Math.max(codedSize + copies * length, (copies - 1) * strideOf(strideClass) + length);
}

let pieceCode: ReedSolomon | undefined;

function code(): ReedSolomon {
  pieceCode ??= new ReedSolomon({ parity: PIECE_PARITY });
  return pieceCode;
}

/** Appends a checksum, and codes each piece. */
function protect(bytes: Uint8Array): Uint8Array {
  const checked = new ByteWriter().writeBytes(bytes).writeUint(xxHash32(bytes), 4).toBytes();
  const pieces = Array.from({ length: Math.ceil(checked.length / PIECE_SIZE) }, (_, index) => {
    const piece = new Uint8Array(CODED_PIECE_SIZE);
    piece.set(checked.subarray(index * PIECE_SIZE, (index + 1) * PIECE_SIZE));
    code().encodeColumns(piece, 1);
    return piece;
  });
  return concatBytes(pieces);
}

/** Reverses `protect` for `size` bytes, if their checksum holds once the pieces are corrected. */
function recover(coded: Uint8Array, size: number): Uint8Array | undefined {
  const count = Math.ceil((size + 4) / PIECE_SIZE);
  if (coded.length < count * CODED_PIECE_SIZE) return undefined;
  const pieces = Array.from({ length: count }, (_, index) => {
    const piece = new Uint8Array(coded.subarray(index * CODED_PIECE_SIZE, (index + 1) * CODED_PIECE_SIZE));
    code().decodeColumns(piece, 1);
    return piece.subarray(0, PIECE_SIZE);
  });
  const reader = new ByteReader(concatBytes(pieces));
  const bytes = reader.readBytes(size);
  return reader.readUint(4) === xxHash32(bytes) ? bytes : undefined;
}

export function writeLabel(label: Label, text: string): Uint8Array {
  const fields = new ByteWriter()
    .writeByte(ENVELOPE_VERSION)
    .writeByte(Number(label.last))
    .writeUint(label.number, 3)
    .writeUint(label.size, 3)
    .writeUint(label.checksum, 4)
    .writeUint(label.codedSize, 4)
    .writeUint(label.textLength, 2)
    .writeByte(label.strideClass)
    .writeByte(label.copyClass);
  return concatBytes([
    Uint8Array.from(LABEL_MARKER),
    protect(fields.toBytes()),
    protect(new TextEncoder().encode(text)),
  ]);
}

/** The fields of the label at the start of `bytes`, whatever its marker has become. */
export function readLabel(bytes: Uint8Array): Label | undefined {
  const fields = recover(bytes.subarray(LABEL_MARKER.length), PIECE_SIZE - 4);
  if (!fields) return undefined;
  const reader = new ByteReader(fields);
  checkEnvelopeVersion(reader.readByte());
  const label: Label = {
    last: reader.readByte() > 0,
    number: reader.readUint(3),
    size: reader.readUint(3),
    checksum: reader.readUint(4),
    codedSize: reader.readUint(4),
    textLength: reader.readUint(2),
    strideClass: reader.readByte(),
    copyClass: reader.readByte(),
  };
  const fits =
    label.copyClass <= MAX_COPY_CLASS && strideOf(label.strideClass) >= labelLength(label.textLength);
  return fits && label.size <= label.codedSize && segmentLength(label) <= MAX_UNIT_LENGTH ? label : undefined;
}

/** The same, only if the marker is whole. It is quick enough to try at every byte. */
export function readSoundLabel(bytes: Uint8Array): Label | undefined {
  return hasMarker(bytes, LABEL_MARKER) ? readLabel(bytes) : undefined;
}

/** The pipeline's text in the label at the start of `bytes`. */
export function readLabelText(bytes: Uint8Array, { textLength }: Label): string | undefined {
  const text = recover(bytes.subarray(LABEL_HEAD_SIZE), textLength);
  return text && new TextDecoder().decode(text);
}
