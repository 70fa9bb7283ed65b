import gammaln from "@stdlib/math-base-special-gammaln";

/** log n!, in bits. */
export function logFactorial(count: number): number {
  return gammaln(count + 1) * Math.LOG2E;
}
