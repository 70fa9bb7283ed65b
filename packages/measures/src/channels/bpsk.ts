import { BadOptionsError } from "@bitloom/core";
import { bisect } from "../bisect.js";
import { complementOfRoot, errorFunctionOfRoot } from "../error-function.js";
import { checkNonNegative, checkNumber, checkProbability } from "../parameters.js";

/** What the decoder is given: the received values themselves, or only their signs. */
export type Decisions = "soft" | "hard";

/** Above this Es/N0, as a ratio, both capacities round to 1. */
const NOISELESS = 50;
/** Below this rate, the least Eb/N0 is its limit at rate 0 to within 1e-8 dB. */
const VANISHING_RATE = 1e-9;

const toRatio = (decibels: number): number => 10 ** (decibels / 10);
const toDecibels = (ratio: number): number => 10 * Math.log10(ratio);

/**
 * The mean of 1 - log(1 + e^-L) over the log-likelihood ratio L, which is normal with mean 4 Es/N0 and twice
 * that variance. The trapezoid rule is exact to rounding here, given a step well inside the poles at L = ±iπ.
 */
function softCapacity(esN0: number): number {
  const mean = 4 * esN0;
  const deviation = Math.sqrt(2 * mean);
  const step = Math.min(0.25, 0.5 / deviation);
  const points = Math.ceil(10 / step);
  let nats = 0;
  for (let point = -points; point <= points; point++) {
    const z = point * step;
    nats -= Math.exp((-z * z) / 2) * Math.log1p(Math.expm1(-(mean + deviation * z)) / 2);
  }
  return (nats * step * Math.LOG2E) / Math.sqrt(2 * Math.PI);
}

/** 1 - h(p), written in the bias 1 - 2p so that it keeps its digits where p is near 1/2. */
function hardCapacity(esN0: number): number {
  const bias = errorFunctionOfRoot(esN0);
  if (bias === 1) return 1;
  return (((1 + bias) * Math.log1p(bias) + (1 - bias) * Math.log1p(-bias)) * Math.LOG2E) / 2;
}

function capacityFor(decisions: Decisions): (esN0: number) => number {
  if (decisions !== "soft" && decisions !== "hard") {
    throw new BadOptionsError(`the decisions must be "soft" or "hard", not ${decisions}.`);
  }
  const capacity = decisions === "soft" ? softCapacity : hardCapacity;
  return (esN0) => (esN0 > NOISELESS ? 1 : Math.max(0, Math.min(1, capacity(esN0))));
}

/**
 * The capacity of binary phase-shift keying in white Gaussian noise, in bits a symbol.
 *
 * @param esN0Db the energy of a channel symbol over the noise density, in dB: Eb/N0 + 10 log10(rate)
 */
export function bpskCapacity(esN0Db: number, decisions: Decisions = "soft"): number {
  checkNumber(esN0Db, "Es/N0");
  return capacityFor(decisions)(toRatio(esN0Db));
}

/** The bit error rate of uncoded BPSK, Q(sqrt(2 Eb/N0)), with Eb/N0 in dB. */
export function bpskErrorRate(ebN0Db: number): number {
  checkNumber(ebN0Db, "Eb/N0");
  return complementOfRoot(toRatio(ebN0Db)) / 2;
}

/**
 * The least Eb/N0, in dB, at which a binary code of this rate can be reliable over BPSK.
 * Rate 0 gives the limit for long, slow codes, and rate 1 gives Infinity.
 *
 * @example leastEbN0(1 / 2) // 0.187
 */
export function leastEbN0(rate: number, decisions: Decisions = "soft"): number {
  checkProbability(rate, "the rate of a binary code");
  const capacity = capacityFor(decisions);
  if (rate === 1) return Infinity;
  if (rate < VANISHING_RATE) return toDecibels(decisions === "soft" ? Math.LN2 : (Math.PI / 2) * Math.LN2);
  return toDecibels(bisect(0, NOISELESS, (esN0) => capacity(esN0) >= rate) / rate);
}

/** The least Eb/N0, in dB, when the input may be any real number. The rate is in bits a real sample. */
export function leastGaussianEbN0(rate: number): number {
  checkNonNegative(rate, "the rate");
  if (rate === 0) return toDecibels(Math.LN2);
  // (4^rate - 1) / (2 rate), with the power taken out so that it cannot overflow.
  return rate * toDecibels(4) + toDecibels(-Math.expm1(-2 * rate * Math.LN2) / (2 * rate));
}
