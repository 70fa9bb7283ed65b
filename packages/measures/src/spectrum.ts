import { assertList, BadInputError } from "@bitloom/core";
import { checkFunction, checkNonNegative, checkPositive } from "./parameters.js";

/** A power spectral density on (-π, π], scaled so that its mean is the variance of the process. */
export type Spectrum = (frequency: number) => number;

const POINTS = 65_536;

/** A spectrum at the middles of equal bands, so that a mean over them stands for its integral. */
export function sampleSpectrum(spectrum: Spectrum): number[] {
  checkFunction(spectrum, "the spectrum");
  return Array.from({ length: POINTS }, (_, band) => {
    const frequency = Math.PI * ((2 * band + 1) / POINTS - 1);
    const density = spectrum(frequency);
    if (!(density >= 0 && density < Infinity)) checkNonNegative(density, `the spectrum at ${frequency}`);
    return density;
  });
}

/** Levinson's recursion run backwards: a filter is stable when every reflection coefficient is inside (-1, 1). */
function isStable(coefficients: readonly number[]): boolean {
  for (let rest = coefficients; rest.length > 0; ) {
    const reflection = rest[rest.length - 1];
    if (!(Math.abs(reflection) < 1)) return false;
    rest = rest
      .slice(0, -1)
      .map(
        (value, lag, lower) => (value + reflection * lower[lower.length - 1 - lag]) / (1 - reflection ** 2),
      );
  }
  return true;
}

/** The spectrum of x[n] = a1 x[n-1] + ... + ak x[n-k] + w[n], where w is white with the given variance. */
export function autoregressiveSpectrum(
  coefficients: ArrayLike<number>,
  innovationVariance: number = 1,
): Spectrum {
  checkPositive(innovationVariance, "the variance of the innovation");
  assertList(coefficients, "the coefficients");
  const taps = Array.from(coefficients);
  if (!isStable(taps))
    throw new BadInputError(`the autoregression (${taps.join(", ")}) is not stable, so it has no spectrum.`);
  return (frequency) => {
    let [real, imaginary] = [1, 0];
    for (const [index, tap] of taps.entries()) {
      real -= tap * Math.cos((index + 1) * frequency);
      imaginary += tap * Math.sin((index + 1) * frequency);
    }
    return innovationVariance / (real ** 2 + imaginary ** 2);
  };
}
