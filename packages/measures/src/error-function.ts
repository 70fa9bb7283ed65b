import { gaussQuadrature } from "./quadrature.js";

/** e^-x is lost beside 1 from here on. */
const NEGLIGIBLE_EXPONENT = 40;

/** erf(√square), which keeps its digits near 0. */
export function errorFunctionOfRoot(square: number): number {
  if (square > 1) return 1 - complementOfRoot(square);
  return (2 / Math.sqrt(Math.PI)) * gaussQuadrature((t) => Math.exp(-t * t), [0, Math.sqrt(square)], 16);
}

/**
 * erfc(√square). With e^-square taken out, the integrand is smooth and starts at 1, so Gauss's rule is exact to
 * rounding however far out the tail is.
 */
export function complementOfRoot(square: number): number {
  if (square <= 1) return 1 - errorFunctionOfRoot(square);
  const scale = Math.exp(-square);
  if (scale === 0) return 0;
  const start = Math.sqrt(square);
  const quarter = (Math.sqrt(square + NEGLIGIBLE_EXPONENT) - start) / 4;
  let area = 0;
  for (let part = 3; part >= 0; part--)
    area += gaussQuadrature(
      (t) => Math.exp(-t * (t + 2 * start)),
      [part * quarter, (part + 1) * quarter],
      16,
    );
  return (2 / Math.sqrt(Math.PI)) * area * scale;
}

/** Q(x): the chance that a unit Gaussian exceeds x. */
export function gaussianTail(x: number): number {
  const tail = complementOfRoot((x * x) / 2) / 2;
  return x < 0 ? 1 - tail : tail;
}
