// The inverse transform follows a chain of rows, and each step is a cache miss. Knowing the rows of
// several evenly spaced rotations lets it follow several chains at once, so that the misses overlap.

import { CorruptDataError } from "@bitloom/core";
import { runSort, sortingKernel } from "../sorting-kernel.js";

/** Up to this length, the kernel's links hold their symbols too. */
const PACKED_LENGTH = 16_777_216;
/** The kernel counts each byte in four tables. */
const COUNTS_SIZE = 4096;

/** The last column, as a view into the kernel, with the row of the rotation at each multiple of the step. */
export interface ChainedColumn {
  readonly column: Uint8Array;
  readonly rows: ArrayLike<number> & Iterable<number>;
}

/** The odd distance between the starts of `chains` chains. */
function stepOf(length: number, chains: number): number {
  return Math.ceil(length / chains) | 1;
}

/** Part of the format of `bwt`: the chains of a text below each length. Short texts fit in the cache, and need few. */
const CHAINS_BY_LENGTH = [
  { below: 32_768, chains: 1 },
  { below: 262_144, chains: 4 },
  { below: 2_097_152, chains: 16 },
];
const MOST_CHAINS = 32;

export function chainCount(length: number): number {
  return CHAINS_BY_LENGTH.find(({ below }) => length < below)?.chains ?? MOST_CHAINS;
}

/** Transforms a text that is not empty. The result is valid until the kernel's next call. */
export function sortRotations(text: Uint8Array, chains: number): ChainedColumn {
  const { length } = text;
  const kernel = sortingKernel();
  const rows = runSort(text, 4 * chains + length, (address, work, output) =>
    kernel.exports.transform(address, length, work, output + 4 * chains, output, stepOf(length, chains)),
  );
  const { buffer } = kernel.bytes;
  return {
    column: new Uint8Array(buffer, rows + 4 * chains, length),
    rows: new Int32Array(buffer, rows, chains),
  };
}

/** Reverses `sortRotations`. The result is valid until the kernel's next call. */
export function restoreRotations({ column, rows }: ChainedColumn): Uint8Array {
  const { length } = column;
  for (const row of rows) {
    if (!Number.isInteger(row) || row < 0 || row >= length) {
      throw new CorruptDataError(`row ${row} is not among the ${length} sorted rotations.`);
    }
  }
  const kernel = sortingKernel();
  const packed = length <= PACKED_LENGTH;
  const inPieces = packed && rows.length === 1 && chainCount(length) > 1;
  const slotsSize = inPieces ? 2 * length + 2048 : 0;
  const [address, links, counts, starts, slots, pieces, spare] = kernel.layout(
    length,
    4 * length,
    COUNTS_SIZE,
    4 * rows.length + 4,
    slotsSize,
    slotsSize / 128,
    packed ? 0 : length,
  );
  const { bytes, exports } = kernel;
  const output = packed ? address : spare;
  bytes.set(column, address);
  new Int32Array(bytes.buffer, starts, rows.length).set(rows);
  exports.linkRows(address, length, links, counts);
  if (inPieces) exports.walkPieces(length, links, rows[0], slots, pieces, output);
  else exports.walkChains(address, length, links, starts, stepOf(length, rows.length), output);
  return bytes.subarray(output, output + length);
}
