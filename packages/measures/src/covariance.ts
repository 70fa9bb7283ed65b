import { BadInputError } from "@bitloom/core";
import { Matrix as Dense, EigenvalueDecomposition } from "ml-matrix";
import { checkRectangular, type Matrix } from "./distribution.js";

/** Refuses a matrix that is not square, finite and symmetric. */
export function checkCovariance(covariance: Matrix): void {
  checkRectangular(covariance, "the covariance");
  const size = covariance.length;
  if (covariance[0].length !== size) {
    throw new BadInputError(`the covariance must be square, not ${size} by ${covariance[0].length}.`);
  }
  for (const [i, row] of covariance.entries()) {
    for (let j = 0; j < size; j++) {
      const scale = Math.sqrt(Math.abs(covariance[i][i])) * Math.sqrt(Math.abs(covariance[j][j]));
      if (Number.isFinite(row[j]) && Math.abs(row[j] - covariance[j][i]) <= 1e-9 * scale) continue;
      throw new BadInputError(
        `the covariance must be finite and symmetric, but has ${row[j]} opposite ${covariance[j][i]}.`,
      );
    }
  }
}

/** The variances along the principal axes of a covariance matrix: its eigenvalues. */
export function principalVariances(covariance: Matrix): number[] {
  checkCovariance(covariance);
  const rows = covariance.map((row) => Array.from(row));
  const values = new EigenvalueDecomposition(new Dense(rows), { assumeSymmetric: true }).realEigenvalues;
  const least = Math.min(...values);
  if (least >= -1e-12 * Math.max(...values)) return values.map((value) => Math.max(0, value));
  throw new BadInputError(`the matrix is no covariance: it has a negative eigenvalue.`);
}
