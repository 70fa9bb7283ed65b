import { assertBytes } from "@bitloom/core";
import { restoreRotations, sortRotations } from "./chains.js";

export interface BurrowsWheeler {
  /** The last symbol of each rotation, in the rotations' sorted order. */
  readonly column: Uint8Array;
  /** The row, from 0, of the text itself. */
  readonly row: number;
}

/**
 * The Burrows-Wheeler transform over cyclic shifts, in linear time. Symbols with like contexts come together.
 *
 * @example burrowsWheeler(new TextEncoder().encode("banana")) // column "nnbaaa", row 3
 */
export function burrowsWheeler(text: Uint8Array): BurrowsWheeler {
  assertBytes(text);
  if (text.length === 0) return { column: new Uint8Array(0), row: 0 };
  const { column, rows } = sortRotations(text, 1);
  return { column: column.slice(), row: rows[0] };
}

/** Restores the text that `burrowsWheeler` was given. */
export function inverseBurrowsWheeler({ column, row }: BurrowsWheeler): Uint8Array {
  assertBytes(column, "the column");
  return column.length === 0 ? new Uint8Array(0) : restoreRotations({ column, rows: [row] });
}
