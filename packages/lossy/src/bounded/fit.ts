import { ByteWriter } from "@bitloom/bitio";
import { MAX_ORDER, MAX_WEIGHT, type Predictor, predict, UNIT, writePredictor } from "./predictor.js";

const FITTED_ORDER = 16;
/** Predictors are priced on one value in this many. It is a prime, so that no interleaved channel is missed. */
const STRIDE = 7;
/** A change must gain this many bits, beyond its own, so that noise in the pricing causes none. */
const CHANGE_MARGIN = 32;
/** These continue a constant, a line, a parabola and a cubic. */
const POLYNOMIALS = [[1], [2, -1], [3, -3, 1], [4, -6, 4, -1]];

/** The autocorrelation of a signal, which it overwrites with its product with Welch's window. */
function autocorrelation(signal: Float64Array): number[] {
  const { length } = signal;
  for (let at = 0; at < length; at++) signal[at] *= (at + 1) * (length - at);
  const sums: number[] = [];
  for (let lag = 0; lag <= FITTED_ORDER; lag++) {
    let sum = 0;
    for (let at = lag; at < length; at++) sum += signal[at] * signal[at - lag];
    sums.push(sum);
  }
  return sums;
}

/** Levinson's recursion for the least-squares predictor, at the order where one more weight would not pay for itself. */
function fitLinear(signal: Float64Array): number[] {
  const sums = autocorrelation(signal);
  let [weights, best]: number[][] = [[], []];
  let [error, least] = [sums[0], 0];
  for (let order = 1; order <= FITTED_ORDER && error > 0; order++) {
    const reflection =
      weights.reduce((rest, weight, lag) => rest - weight * sums[order - 1 - lag], sums[order]) / error;
    weights = [
      ...weights.map((weight, lag, all) => weight - reflection * all[all.length - 1 - lag]),
      reflection,
    ];
    error *= 1 - reflection * reflection;
    const bits = (signal.length / 2) * Math.log2(error / sums[0]) + 16 * order;
    if (bits < least) [best, least] = [weights, bits];
  }
  return best;
}

const scale = (weight: number): number =>
  Math.max(-MAX_WEIGHT / 4, Math.min(MAX_WEIGHT / 4, Math.round(weight * UNIT)));

function candidates(indices: Float64Array, end: number): Predictor[] {
  const values = indices.subarray(MAX_ORDER, end);
  const signal = new Float64Array(values.length);
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at] - values[0];
  const mean = values[0] + Math.round(total / values.length);
  for (let at = 0; at < values.length; at++) signal[at] = values[at] - mean;
  const ofValues = fitLinear(signal).map(scale);
  for (let at = 1; at < values.length; at++) signal[at] = values[at] - values[at - 1];
  const ofChanges = fitLinear(signal.subarray(1)).map(scale);
  // A prediction of the change, written as weights of the values. They sum to exactly 1, so a trend costs nothing.
  const integrated = [...ofChanges, 0].map((weight, lag) => weight - (ofChanges[lag - 1] ?? -UNIT));
  // The median stands in for the mean where a few values lie far out.
  const spread = new Float64Array(31).map((_, at) => values[Math.floor((at * values.length) / 31)]).sort();
  const predictor = (base: number, weights: readonly number[]): Predictor => ({
    base,
    weights: Float64Array.from(weights),
  });
  return [
    predictor(mean, []),
    ...POLYNOMIALS.map((weights) => predictor(0, weights.map(scale))),
    ...(ofValues.length > 0 ? [predictor(mean, ofValues)] : []),
    ...(ofChanges.length > 0 ? [predictor(mean, integrated)] : []),
    ...(Math.abs(spread[15] - mean) > spread[23] - spread[7] ? [predictor(spread[15], [])] : []),
  ];
}

/** Roughly the bits that a predictor's misses take. */
function price(predictor: Predictor, indices: Float64Array, end: number): number {
  let [bits, product] = [0, 1];
  for (let at = MAX_ORDER + ((end - MAX_ORDER - 1) % STRIDE); at < end; at += STRIDE) {
    product *= 1 + 2 * Math.abs(indices[at] - predict(predictor, indices, at));
    if (product < 1e250) continue;
    bits += Math.log2(product);
    product = 1;
  }
  return STRIDE * (bits + Math.log2(product));
}

/** The predictor for a segment, which lies from `MAX_ORDER` to `end`, after the indices before it. */
export function choosePredictor(
  indices: Float64Array,
  end: number,
  current: Predictor | undefined,
): Predictor {
  let best = current;
  let least = current ? price(current, indices, end) - CHANGE_MARGIN : Infinity;
  if (current && least <= 0) return current;
  for (const candidate of candidates(indices, end)) {
    const bits = price(candidate, indices, end) + 8 * writePredictor(new ByteWriter(), candidate).length;
    if (bits < least) [best, least] = [candidate, bits];
  }
  return best as Predictor;
}
