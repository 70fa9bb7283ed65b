import { sum, toWeights } from "../distribution.js";
import { checkNonNegative, checkPositive } from "../parameters.js";
import { type Spectrum, sampleSpectrum } from "../spectrum.js";

/** log(1 + S/N) / 2 bits a real sample. The ratio is of powers, and not in dB. */
export function gaussianCapacity(signalToNoise: number): number {
  checkNonNegative(signalToNoise, "the signal-to-noise ratio");
  return (Math.log1p(signalToNoise) * Math.LOG2E) / 2;
}

/**
 * W log(1 + P / (W N0)) bits a second, in a band of W hertz.
 *
 * @param signalToNoise P / (W N0): the ratio of powers within the band
 * @example bandLimitedCapacity(3400, 100) // 22637.9
 */
export function bandLimitedCapacity(bandwidth: number, signalToNoise: number): number {
  checkPositive(bandwidth, "the bandwidth");
  return 2 * bandwidth * gaussianCapacity(signalToNoise);
}

/** P / (N0 ln 2) bits a second: the limit of `bandLimitedCapacity` as the band widens, at a power P and a noise density N0. */
export function unlimitedBandCapacity(power: number, noiseDensity: number): number {
  checkNonNegative(power, "the power");
  checkPositive(noiseDensity, "the density of the noise");
  return (power / noiseDensity) * Math.LOG2E;
}

/** The best sharing of power among parallel channels. */
export interface WaterFilling {
  /** In bits for one use of all the channels. */
  readonly capacity: number;
  /** The power plus the noise, in every channel that is used. */
  readonly level: number;
  readonly powers: number[];
}

/** Shares a total power among parallel Gaussian channels with these noise variances, for the most capacity. */
export function waterFilling(noises: ArrayLike<number>, power: number): WaterFilling {
  const floors = toWeights(noises, "the noise variances");
  checkNonNegative(power, "the power");
  const rising = Float64Array.from(floors).sort();
  checkPositive(rising[0], "the variance of every noise");
  // Heights are taken from the lowest floor, so that a power far below the noise keeps its digits.
  const [lowest] = rising;
  let [used, filled] = [1, power];
  while (used < rising.length && filled / used > rising[used] - lowest) filled += rising[used++] - lowest;
  const level = lowest + filled / used;
  const powers = floors.map((noise) => Math.max(0, filled / used - (noise - lowest)));
  return {
    capacity: sum(powers.map((share, index) => gaussianCapacity(share / floors[index]))),
    level,
    powers,
  };
}

/** The capacity, in bits a sample, of a channel with coloured Gaussian noise and this mean power a sample. */
export function colouredNoiseCapacity(noise: Spectrum, power: number): number {
  checkNonNegative(power, "the power");
  const bands = sampleSpectrum(noise);
  return waterFilling(bands, power * bands.length).capacity / bands.length;
}
