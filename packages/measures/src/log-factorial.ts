import { factorial, gammaln } from "simple-statistics";

/** Up to this, a factorial is exact in a double. */
const EXACT = 22;

/** log n!, in bits, for any n of 0 or more. */
export function logFactorial(count: number): number {
  if (count <= EXACT && Number.isInteger(count)) return count < 2 ? 0 : Math.log2(factorial(count));
  return gammaln(count + 1) * Math.LOG2E;
}
