// The list of a block's copies, in varints: their number, the literals before each, the length of each, and how each
// one's distance differs from one of two remembered distances. Like stands beside like, for the list is compressed.

import { ByteReader, ByteWriter } from "@bitloom/bitio/bare";
import { CorruptDataError } from "@bitloom/core";

/** `length` bytes at `start` in a block equal those `distance` before them, which end before the block starts. */
export interface Copy {
  readonly start: number;
  readonly length: number;
  readonly distance: number;
}

/** A list has at most one copy for so many bytes of its block. */
export const SHORTEST_COPY: number = 4;
/** The first distance follows an edited text, and the second takes the short excursions from it. */
const NEAR = 8192;
const LONG = 256;

export function writeCopies(copies: readonly Copy[]): Uint8Array {
  const writer = new ByteWriter().writeVarint(copies.length);
  let covered = 0;
  for (const { start, length } of copies) {
    writer.writeVarint(start - covered);
    covered = start + length;
  }
  for (const { length } of copies) writer.writeVarint(length);
  const remembered = [0, 0];
  for (const { length, distance } of copies) {
    const [main, other] = remembered.map((known) => Math.abs(distance - known));
    const which = main <= other && main < NEAR ? 0 : other < NEAR || length < LONG ? 1 : 0;
    const change = distance - remembered[which];
    writer.writeVarint(2 * (change < 0 ? -2 * change - 1 : 2 * change) + which);
    remembered[which] = distance;
  }
  return writer.toBytes();
}

/**
 * Reads the copies of a block of `size` bytes, one at a time, and checks that they and its literals fill it.
 *
 * @param earlier how many bytes there are before the block, an old file's included
 */
export function* readCopies(
  list: Uint8Array,
  size: number,
  literals: number,
  window: number,
  earlier: number = Number.POSITIVE_INFINITY,
): Generator<Copy> {
  const [gaps, lengths, changes] = [0, 1, 2].map(() => new ByteReader(list));
  const count = gaps.readVarint();
  for (let index = 0; index <= count; index++) lengths.readVarint();
  for (let index = 0; index <= 2 * count; index++) changes.readVarint();
  const remembered = [0, 0];
  let covered = 0;
  let copied = 0;
  for (let index = 0; index < count; index++) {
    const start = covered + gaps.readVarint();
    const length = lengths.readVarint();
    const field = changes.readVarint();
    const folded = Math.floor(field / 2);
    remembered[field % 2] += folded % 2 === 0 ? folded / 2 : -(folded + 1) / 2;
    const distance = remembered[field % 2];
    covered = start + length;
    copied += length;
    const fits = length >= SHORTEST_COPY && covered <= size && covered - copied <= literals;
    if (!fits || distance < covered || distance > window || distance - start > earlier) throw malformed();
    yield { start, length, distance };
  }
  if (copied + literals !== size || changes.remaining > 0) throw malformed();
}

function malformed(): Error {
  return new CorruptDataError("its list of copies is malformed.");
}
