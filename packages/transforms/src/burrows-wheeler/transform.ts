import { assertBytes, BadOptionsError, type CodecContext, checkOptions, type TraceSink } from "@bitloom/core";
import { type ChainedColumn, restoreRotations, sortRotations } from "./chains.js";
import { traceRotations } from "./trace.js";

/** The form of the transform. `inverseBurrowsWheeler` needs the same. */
export interface BurrowsWheelerOptions {
  /**
   * Which context each symbol is sorted by. `right`, the default, sorts the rotations and takes their last
   * symbols. `left` sorts them as read backwards and takes their first symbols.
   */
  readonly context?: "right" | "left";
}

/** What `burrowsWheeler` gives, and `inverseBurrowsWheeler` takes. */
export interface BurrowsWheeler {
  /** One symbol of each rotation, in the rotations' sorted order. */
  readonly column: Uint8Array;
  /** The row, from 0, of the text itself. */
  readonly row: number;
}

/** Sorting by left contexts is sorting the reversed text by right contexts. */
function isMirrored(options: BurrowsWheelerOptions): boolean {
  const { context = "right" } = checkOptions(options, ["context"]);
  if (context === "right" || context === "left") return context === "left";
  throw new BadOptionsError(`the context must be right or left, not ${String(context)}.`);
}

/** Transforms a text that is not empty. The result is valid until the next transform. */
export function sortByContext(
  text: Uint8Array,
  chains: number,
  options: BurrowsWheelerOptions,
  trace?: TraceSink,
): ChainedColumn {
  const mirrored = isMirrored(options);
  const sorted = sortRotations(mirrored ? text.toReversed() : text, chains);
  if (!trace) return sorted;
  // The sink may itself use the kernel that holds the result.
  const copy = { column: sorted.column.slice(), rows: [...sorted.rows] };
  traceRotations(copy.column, copy.rows[0], mirrored, trace);
  return copy;
}

/** Reverses `sortByContext`. The result is valid until the next transform. */
export function restoreByContext(sorted: ChainedColumn, options: BurrowsWheelerOptions): Uint8Array {
  const text = restoreRotations(sorted);
  return isMirrored(options) ? text.reverse() : text;
}

/**
 * The Burrows-Wheeler transform over cyclic shifts, in linear time. Symbols with like contexts come together.
 *
 * @example burrowsWheeler(new TextEncoder().encode("banana")) // column "nnbaaa", row 3
 */
export function burrowsWheeler(
  text: Uint8Array,
  options: BurrowsWheelerOptions = {},
  { trace }: CodecContext = {},
): BurrowsWheeler {
  assertBytes(text);
  if (text.length === 0) return { column: new Uint8Array(0), row: 0 };
  const { column, rows } = sortByContext(text, 1, options, trace);
  return { column: column.slice(), row: rows[0] };
}

/** Restores the text that `burrowsWheeler` was given. */
export function inverseBurrowsWheeler(
  sorted: BurrowsWheeler,
  options: BurrowsWheelerOptions = {},
): Uint8Array {
  const { column, row } = sorted ?? {};
  assertBytes(column, "the column");
  return column.length === 0 ? new Uint8Array(0) : restoreByContext({ column, rows: [row] }, options).slice();
}
