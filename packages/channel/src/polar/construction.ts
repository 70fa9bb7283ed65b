import { BadOptionsError, checkInteger, checkOptions } from "@bitloom/core";
import { checkProbability } from "../checks.js";
import { nearest } from "../table-text.js";
import { MAX_POLAR_LOG } from "./coder.js";

/** A channel to polarize: give either `erasure` or `esN0`. */
export interface PolarizationSettings {
  /** The number of copies, a power of 2. */
  readonly n: number;
  /** For a binary erasure channel, the probability of an erasure. */
  readonly erasure?: number;
  /** For BPSK in Gaussian noise, the energy of a sent bit over the noise density, in dB: Eb/N0 + 10 log10(rate). */
  readonly esN0?: number;
}

/** The channels that the polar transform makes. */
export interface Polarization {
  /** For each position, -ln of its Bhattacharyya parameter. On the erasure channel, e^-x is the chance of an erasure. */
  readonly reliability: Float64Array;
  /** The positions, the least reliable first. To carry k bits, freeze the first n - k. */
  readonly order: number[];
}

export function checkTransformSize(n: number): void {
  checkInteger("the length n", n, 2, 2 ** MAX_POLAR_LOG);
  if ((n & (n - 1)) === 0) return;
  const powers = Array.from({ length: MAX_POLAR_LOG }, (_, index) => 2 << index);
  throw new BadOptionsError(`the polar transform takes a power of 2, not n=${n}. ${nearest(n, powers)}`);
}

function orderBy(values: ArrayLike<number>): number[] {
  return Array.from(values, (_, position) => position).sort(
    (left, right) => values[left] - values[right] || left - right,
  );
}

/** 2^(j/4) for j from 0 to 3, in millionths. The order is part of a format, so it is found in integers. */
const QUARTER_POWERS = [1_000_000, 1_189_207, 1_414_214, 1_681_793];

/** The order of polarization weights, in which bit j of a position counts 2^(j/4). It needs no channel. */
export function weightOrder(n: number): number[] {
  const weights = [0];
  for (let bit = 0; weights.length < n; bit++) {
    for (const weight of weights.slice()) weights.push(weight + (QUARTER_POWERS[bit % 4] << (bit >> 2)));
  }
  return orderBy(weights);
}

// Chung's function phi, as -ln(phi), in two pieces that meet at this mean.
const JOINT = 0.867861;

function logPhi(mean: number): number {
  return mean < JOINT ? 0.4856 * mean - 0.0564 * mean * mean : 0.4527 * mean ** 0.86 - 0.0218;
}

function inverseLogPhi(value: number): number {
  if (value >= logPhi(JOINT)) return ((value + 0.0218) / 0.4527) ** (1 / 0.86);
  return (2 * value) / (0.4856 + Math.sqrt(0.4856 ** 2 - 4 * 0.0564 * value));
}

/** -ln(1 - (1 - e^-x)^2), without losing digits at either end. */
function eitherFails(exponent: number): number {
  return exponent < 1
    ? -Math.log1p(-(Math.expm1(-exponent) ** 2))
    : exponent - Math.log(2 - Math.exp(-exponent));
}

/**
 * How reliable each input of the polar transform is, to a decoder that knows those before it. It is exact for
 * erasures, and for Gaussian noise it is the Gaussian approximation.
 *
 * @example polarize({ n: 8, erasure: 0.5 }).order // [0, 1, 2, 4, 3, 5, 6, 7]
 */
export function polarize(settings: PolarizationSettings): Polarization {
  checkOptions(settings, ["n", "erasure", "esN0"]);
  const { n, erasure, esN0 } = settings;
  checkTransformSize(n);
  if (erasure !== undefined) checkProbability("erasure", erasure);
  if (erasure === undefined ? !Number.isFinite(esN0) : esN0 !== undefined)
    throw new BadOptionsError("give either erasure, a probability, or esN0, in dB.");
  // A normal log-likelihood ratio has 4 times the exponent as its mean.
  const worse =
    erasure === undefined
      ? (value: number): number => inverseLogPhi(eitherFails(logPhi(4 * value))) / 4
      : eitherFails;
  let values = [erasure === undefined ? 10 ** (Number(esN0) / 10) : -Math.log(erasure)];
  while (values.length < n) values = values.flatMap((value) => [worse(value), 2 * value]);
  return { reliability: Float64Array.from(values), order: orderBy(values) };
}
