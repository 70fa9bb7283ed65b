import { overlaps, type Range } from "./store.js";
import type { Weave } from "./table.js";

/** Bytes that cannot be trusted: they are gone, or else they failed a checksum and may be nearly right. */
export interface Damage extends Range {
  readonly missing: boolean;
}

/** Neighbouring columns that are damaged in the same rows. */
export interface Band extends Range {
  readonly missing: readonly number[];
  readonly suspect: readonly number[];
}

/** Damage within one row, as a range of columns. */
interface Piece extends Damage {
  readonly row: number;
  readonly address: number;
}

/** Adds damage to the end of a sorted list, joined to the last if they touch and are of one kind. */
export function appendDamage(list: Damage[], start: number, end: number, missing: boolean): void {
  if (start >= end) return;
  const last = list.at(-1);
  if (last?.end === start && last.missing === missing) list[list.length - 1] = { ...last, end };
  else list.push({ start, end, missing });
}

/** The damage that falls in a weave, in the order of its addresses. */
function* piecesOf(damage: readonly Damage[], { width, rows }: Weave): Generator<Piece> {
  for (const [row, { address, rotation }] of rows.entries()) {
    const turn = address + rotation;
    for (const [from, to, shift] of [
      [address, turn, width - turn],
      [turn, address + width, -turn],
    ]) {
      for (const [start, end, { missing }] of overlaps(damage, from, to))
        yield { start: start + shift, end: end + shift, missing, row, address: start };
    }
  }
}

/** Cuts a weave's damaged columns into bands, from left to right. */
export function* bandsOf(damage: readonly Damage[], weave: Weave): Generator<Band> {
  const opening = [...piecesOf(damage, weave)].sort((left, right) => left.start - right.start);
  let open: Piece[] = [];
  for (let next = 0, start = 0; next < opening.length || open.length > 0; ) {
    if (open.length === 0) start = opening[next].start;
    while (opening[next]?.start === start) open.push(opening[next++]);
    let end = opening[next]?.start ?? weave.width;
    const [missing, suspect]: number[][] = [[], []];
    for (const piece of open) {
      end = Math.min(end, piece.end);
      (piece.missing ? missing : suspect).push(piece.row);
    }
    yield { start, end, missing, suspect };
    open = open.filter((piece) => piece.end > end);
    start = end;
  }
}

/** The damage that is left once all of a weave's columns but the `failed` ones are mended. */
export function damageLeft(damage: readonly Damage[], weave: Weave, failed: readonly Range[]): Damage[] {
  const parts: Damage[] = [];
  for (const { start, end, missing, address } of piecesOf(damage, weave)) {
    for (const [from, to] of overlaps(failed, start, end))
      parts.push({ start: address + from - start, end: address + to - start, missing });
  }
  // The other weave's parity is none of this one's business.
  let covered = 0;
  for (const address of [...weave.rows.map((row) => row.address), Number.POSITIVE_INFINITY]) {
    for (const [start, end, { missing }] of overlaps(damage, covered, address))
      parts.push({ start, end, missing });
    covered = address + weave.width;
  }
  const left: Damage[] = [];
  for (const { start, end, missing } of parts.sort((one, other) => one.start - other.start))
    appendDamage(left, start, end, missing);
  return left;
}
