import { EigenvalueDecomposition, Matrix } from "ml-matrix";

/** Points between -1 and 1, and their weights. */
interface Rule {
  readonly points: readonly number[];
  readonly weights: readonly number[];
}

const rules = /* @__PURE__ */ new Map<number, Rule>();

/**
 * Golub and Welsch's method: the points are the eigenvalues of the matrix of Legendre's recurrence, and each weight
 * is twice the square of its eigenvector's first entry.
 */
function findRule(order: number): Rule {
  const recurrence = Matrix.zeros(order, order);
  for (let degree = 1; degree < order; degree++) {
    const coupling = degree / Math.sqrt(4 * degree * degree - 1);
    recurrence.set(degree, degree - 1, coupling).set(degree - 1, degree, coupling);
  }
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(recurrence, {
    assumeSymmetric: true,
  });
  return { points: realEigenvalues, weights: eigenvectorMatrix.getRow(0).map((entry) => 2 * entry * entry) };
}

/** An integral by Gauss's rule of `order` points, which is exact for polynomials of a degree below twice that. */
export function gaussQuadrature(
  integrand: (x: number) => number,
  [start, end]: readonly [number, number],
  order: number,
): number {
  const rule = rules.get(order) ?? findRule(order);
  rules.set(order, rule);
  const [middle, half] = [(start + end) / 2, (end - start) / 2];
  let sum = 0;
  for (let index = 0; index < order; index++)
    sum += rule.weights[index] * integrand(middle + half * rule.points[index]);
  return half * sum;
}
