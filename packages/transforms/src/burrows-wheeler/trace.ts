import type { TraceSink } from "@bitloom/core";

/**
 * Reports the sorted rotations, which it recovers from the column as the inverse transform does.
 *
 * @param mirrored whether the column is that of the reversed text
 */
export function traceRotations(
  column: Uint8Array,
  original: number,
  mirrored: boolean,
  trace: TraceSink,
): void {
  const { length } = column;
  // The row of the rotation that starts one letter later than each row's.
  const following = [...column.keys()].sort((left, right) => column[left] - column[right]);
  const cycle = [original];
  for (let row = following[original]; row !== original; row = following[row]) cycle.push(row);

  // In a periodic text, the cycle covers one period, and equal rotations fill adjacent rows.
  const copies = length / cycle.length;
  const starts = new Int32Array(length);
  for (let start = 0; start < length; start++) {
    const row = cycle[start % cycle.length];
    starts[row - (row % copies) + ((row + Math.floor(start / cycle.length)) % copies)] = start;
  }
  for (const [row, start] of starts.entries()) {
    const position = mirrored ? (length - start) % length : start;
    trace({ kind: "rotation", row, position, symbol: column[row], original: row === original });
  }
}
