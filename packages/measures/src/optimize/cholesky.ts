// Where noise is local, a large channel's system is a narrow band. ml-matrix's Cholesky decomposition works through the
// zeros too, and takes 20 times as long on 1,024 rows, at each of Newton's steps.
import { dot } from "./problem.js";

/**
 * Factors a symmetric matrix, given as the rows of its lower triangle, in place. It gives a function that solves
 * the system, or nothing if the matrix is not positive definite.
 */
export function factorize(
  rows: readonly Float64Array[],
): ((right: Float64Array) => Float64Array) | undefined {
  for (const [row, entries] of rows.entries()) {
    // The zeros that start a row stay zeros.
    const first = entries.findIndex((value) => value !== 0);
    if (first < 0) return undefined;
    const band = entries.subarray(first);
    for (let column = first; column <= row; column++) {
      const rest = entries[column] - dot(band.subarray(0, column - first), rows[column].subarray(first));
      if (column === row && !(rest > 0)) return undefined;
      entries[column] = column === row ? Math.sqrt(rest) : rest / rows[column][column];
    }
  }
  return (right) => {
    const solution = right.slice();
    for (const [row, entries] of rows.entries())
      solution[row] = (solution[row] - dot(entries.subarray(0, row), solution)) / entries[row];
    for (let row = rows.length - 1; row >= 0; row--) {
      solution[row] /= rows[row][row];
      for (let column = 0; column < row; column++) solution[column] -= rows[row][column] * solution[row];
    }
    return solution;
  };
}
