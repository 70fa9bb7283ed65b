// The inverse transform follows a chain of rows, and each step is a cache miss. Knowing the rows of
// several evenly spaced rotations lets it follow several chains at once, so that the misses overlap.

import { CorruptDataError } from "@bitloom/core";
import { runSort, sortingKernel } from "../sorting-kernel.js";

const PACKED_LENGTH = 16_777_216;

/** The last column, as a view into the kernel, with the row of the rotation at each multiple of the step. */
export interface ChainedColumn {
  readonly column: Uint8Array;
  readonly rows: ArrayLike<number> & Iterable<number>;
}

/** The odd distance between the starts of `chains` chains. */
function stepOf(length: number, chains: number): number {
  return Math.ceil(length / chains) | 1;
}

/** How many chains the format of the `bwt` stage has. Short texts fit in the cache, and need few. */
export function chainCount(length: number): number {
  if (length < 32_768) return 1;
  if (length < 262_144) return 4;
  return length < 2_097_152 ? 16 : 32;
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

/** Reverses `sortRotations`. */
export function restoreRotations({ column, rows }: ChainedColumn): Uint8Array {
  const { length } = column;
  for (const row of rows) {
    if (!Number.isInteger(row) || row < 0 || row >= length) {
      throw new CorruptDataError(`row ${row} is not among the ${length} sorted rotations.`);
    }
  }
  const kernel = sortingKernel();
  const inPlace = length <= PACKED_LENGTH;
  const [address, links, counts, starts, spare] = kernel.layout(
    length,
    4 * length,
    1024,
    4 * rows.length + 4,
    inPlace ? 0 : length,
  );
  const output = inPlace ? address : spare;
  kernel.bytes.set(column, address);
  new Int32Array(kernel.bytes.buffer, starts, rows.length).set(rows);
  kernel.exports.restore(address, length, links, counts, starts, stepOf(length, rows.length), output);
  return kernel.bytes.slice(output, output + length);
}
