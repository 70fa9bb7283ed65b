// What the encoder and the decoder share. docs/formats/programs-and-tables.md has the whole format.

/** A row's last column takes whatever is left of the row. */
export const MAX_COLUMNS = 255;
export const MAX_TABLE_SIZE = 33_554_432;

// The bytes with a meaning in a column's text.
/** Stands for the column's next number. */
export const NUMBER = 1;
/** Makes the next byte an ordinary one. */
export const ESCAPE = 2;
/** Stands for the text of the last cell, and ends this one. */
export const REPEAT = 3;
export const END = 10;

const FNV_BASIS = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;
/** A cell's bucket is the top bits of its hash times this: two more than the number of rows has, up to a limit. */
const BUCKET_MULTIPLIER = 0x9e3779b1;
const SPARE_BUCKET_BITS = 2;
const MOST_BUCKET_BITS = 22;

/** How rows and fields end. */
export interface Dialect {
  readonly delimiter: number;
  readonly lineEnd: number;
  readonly columns: number;
}

/** Where each row's field of one column lies. A field that a short row lacks is empty. */
export interface Cells {
  readonly bytes: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** The 32-bit FNV-1a hash of each cell. */
export function hashCells({ bytes, starts, ends }: Cells): Int32Array {
  const hashes = new Int32Array(starts.length);
  for (let row = 0; row < starts.length; row++) {
    let hash = FNV_BASIS;
    for (let index = starts[row], end = ends[row]; index < end; index++)
      hash = Math.imul(hash ^ bytes[index], FNV_PRIME);
    hashes[row] = hash;
  }
  return hashes;
}

export function inOrder(rows: number): Int32Array {
  const order = new Int32Array(rows);
  for (let row = 0; row < rows; row++) order[row] = row;
  return order;
}

/**
 * The rows, gathered by their cells in a key column: groups in the order in which they first occur, and the rows of
 * each in their own order. Cells count as equal if the high bits of their hashes are, so no input makes it slow.
 */
export function groupRows(hashes: Int32Array): Int32Array {
  const rows = hashes.length;
  const shift = Math.max(Math.clz32(rows) - SPARE_BUCKET_BITS, 32 - MOST_BUCKET_BITS);
  const bucketOf = (row: number): number => Math.imul(hashes[row], BUCKET_MULTIPLIER) >>> shift;
  // Each bucket holds its size, and from its first row on the complement of its next place.
  const buckets = new Int32Array(2 ** (32 - shift));
  for (let row = 0; row < rows; row++) buckets[bucketOf(row)]++;
  const order = new Int32Array(rows);
  for (let row = 0, taken = 0; row < rows; row++) {
    const bucket = bucketOf(row);
    if (buckets[bucket] > 0) {
      const size = buckets[bucket];
      buckets[bucket] = ~taken;
      taken += size;
    }
    order[~buckets[bucket]--] = row;
  }
  return order;
}
