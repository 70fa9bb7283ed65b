import type { ByteReader, ByteWriter } from "@bitloom/bitio";
import { CorruptDataError } from "@bitloom/core";

/** What a frame of version 2 asks of its reader. Every record states it, so that any one can be read alone. */
export interface FrameTerms {
  /** The farthest that a block may copy from, or 0. */
  readonly window: number;
  /** The checksum of the dictionary. */
  readonly dictionary?: number;
  /** The file that the window starts with. */
  readonly base?: { readonly size: number; readonly checksum: number };
}

/** What a record holds: a pipeline's output, that and a list of copies, or the pieces of a flushed stream. */
export const RECORD_KINDS = ["plain", "copying", "live"] as const;
export type RecordKind = (typeof RECORD_KINDS)[number];

/**
 * 2 GiB. The writer's table holds positions modulo 2^32.
 *
 * @internal
 */
export const MAX_WINDOW: number = 2_147_483_648;

const KIND_MASK = 3;
const HAS_WINDOW = 4;
const HAS_DICTIONARY = 8;
const HAS_BASE = 16;

export function writeTerms(
  writer: ByteWriter,
  kind: RecordKind,
  { window, dictionary, base }: FrameTerms,
): void {
  const flags =
    (window ? HAS_WINDOW : 0) | (dictionary === undefined ? 0 : HAS_DICTIONARY) | (base ? HAS_BASE : 0);
  writer.writeByte(flags | RECORD_KINDS.indexOf(kind));
  if (window) writer.writeVarint(window);
  if (dictionary !== undefined) writer.writeUint(dictionary, 4);
  if (base) writer.writeVarint(base.size).writeUint(base.checksum, 4);
}

export function readTerms(reader: ByteReader): { kind: RecordKind; terms: FrameTerms } {
  const flags = reader.readByte();
  const kind = RECORD_KINDS[flags & KIND_MASK];
  const window = flags & HAS_WINDOW ? reader.readVarint() : 0;
  const dictionary = flags & HAS_DICTIONARY ? reader.readUint(4) : undefined;
  const base = flags & HAS_BASE ? { size: reader.readVarint(), checksum: reader.readUint(4) } : undefined;
  if (!kind || flags >= 2 * HAS_BASE || window > MAX_WINDOW) throw malformedHeader();
  return { kind, terms: { window, dictionary, base } };
}

export function malformedHeader(): Error {
  return new CorruptDataError("its header is malformed.");
}

/** Whether two records agree. One of version 1 has no terms. */
export function sameTerms(left: FrameTerms | undefined, right: FrameTerms | undefined): boolean {
  return left === right || JSON.stringify(left) === JSON.stringify(right);
}
