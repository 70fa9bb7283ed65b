import { assertList, BadInputError, LimitExceededError } from "@bitloom/core";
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

/** A correlation that is given as a function must have died away within this many lags. */
const MAX_LAGS = 4096;

function lagsOf(correlation: (lag: number) => number): number[] {
  const values = Array.from({ length: 2 * MAX_LAGS }, (_, lag) => correlation(lag));
  const last = values.findLastIndex((value) => !(Math.abs(value) <= 1e-15 * values[0]));
  if (last < MAX_LAGS || !values.every(Number.isFinite)) return values.slice(0, Math.max(0, last) + 1);
  throw new LimitExceededError(`the correlation has not died away within the limit of ${MAX_LAGS} lags.`);
}

/**
 * The spectrum of a process with this correlation function: K(0) + 2 K(1) cos w + 2 K(2) cos 2w + ...
 *
 * @param correlation K(0), K(1), ..., with 0 for the rest; or K as a function of the lag
 */
export function correlationSpectrum(correlation: ArrayLike<number> | ((lag: number) => number)): Spectrum {
  if (typeof correlation !== "function") assertList(correlation, "the correlation");
  const lags = typeof correlation === "function" ? lagsOf(correlation) : Array.from(correlation);
  checkNonNegative(lags[0], "the correlation at lag 0");
  if (!lags.every(Number.isFinite)) throw new BadInputError("the correlation must be finite at every lag.");
  const rounding = 1e-12 * lags.reduce((total, value) => total + Math.abs(value), 0);
  const spectrum: Spectrum = (frequency) => {
    // Clenshaw's recurrence, which needs only one cosine.
    const cosine = Math.cos(frequency);
    let next = 0;
    let later = 0;
    for (let lag = lags.length - 1; lag > 0; lag--) {
      const term = lags[lag] + 2 * cosine * next - later;
      later = next;
      next = term;
    }
    const density = lags[0] + 2 * (cosine * next - later);
    if (!(density < -rounding)) return Math.max(0, density);
    throw new BadInputError(
      `no process has this correlation: its spectrum is negative at ${Number(frequency.toPrecision(6))}.`,
    );
  };
  const probes = Math.min(4 * lags.length, MAX_LAGS);
  for (let probe = 0; probe <= probes; probe++) spectrum((Math.PI * probe) / probes);
  return spectrum;
}
