import { BadInputError } from "@bitloom/core";
import { Matrix as Dense, EigenvalueDecomposition } from "ml-matrix";
import { checkRectangular, type Matrix } from "./distribution.js";

/** The variances along the principal axes of a covariance matrix: its eigenvalues. */
export function principalVariances(covariance: Matrix): number[] {
  checkRectangular(covariance, "the covariance");
  const size = covariance.length;
  if (covariance[0].length !== size) {
    throw new BadInputError(`the covariance must be square, not ${size} by ${covariance[0].length}.`);
  }
  const rows = covariance.map((row, i) =>
    Array.from(row, (value, j) => {
      const scale = Math.sqrt(Math.abs(covariance[i][i])) * Math.sqrt(Math.abs(covariance[j][j]));
      if (Number.isFinite(value) && Math.abs(value - covariance[j][i]) <= 1e-9 * scale) return value;
      throw new BadInputError(
        `the covariance must be finite and symmetric, but has ${value} opposite ${covariance[j][i]}.`,
      );
    }),
  );
  const values = new EigenvalueDecomposition(new Dense(rows), { assumeSymmetric: true }).realEigenvalues;
  const least = Math.min(...values);
  if (least >= -1e-12 * Math.max(...values)) return values.map((value) => Math.max(0, value));
  throw new BadInputError(`the matrix is no covariance: it has the negative eigenvalue ${least}.`);
}
