import { BadOptionsError } from "@bitloom/core";
import { MAX_LEVELS } from "../samples.js";
import { type DesignedQuantizer, runLloyd, settle } from "./lloyd.js";
import { Moments, type Training } from "./moments.js";

const MAX_RATE = 12;
const WORK = 20_000;
const BISECTIONS = 24;

/** The thresholds of equal cells around a level at `centre`, without the empty ones, or undefined if too many. */
function uniformThresholds({ points }: Moments, centre: number, step: number): number[] | undefined {
  const thresholds: number[] = [];
  let cell = Math.round((points[0] - centre) / step);
  for (let at = 1; at < points.length && thresholds.length < MAX_LEVELS; at++) {
    const next = Math.round((points[at] - centre) / step);
    if (next > cell) thresholds.push(centre + (next - 0.5) * step);
    cell = next;
  }
  return thresholds.length < MAX_LEVELS ? thresholds : undefined;
}

/**
 * The quantizer with the least mean squared error whose indices have an entropy of at most `rate` bits, up to 12.
 * This is Chou, Lookabaugh and Gray's design: Lloyd's algorithm with a price on each bit, which is searched for.
 * The optimum is local. It starts from equal cells, which are the best at high rates.
 */
export function entropyConstrainedQuantizer(training: Training, rate: number): DesignedQuantizer {
  if (!(typeof rate === "number" && rate >= 0 && rate <= MAX_RATE))
    throw new BadOptionsError(`the rate must be from 0 to ${MAX_RATE} bits, not ${rate}.`);
  const moments = Moments.of(training);
  let best = runLloyd(moments, [], 0, 0);
  if (rate === 0 || best.distortion === 0) return best;
  const [mean] = settle(moments, []).levels;

  /** Designs from one step, keeps the result if it is the best so far, and says whether it is within the rate. */
  function fits(step: number): boolean {
    const start = uniformThresholds(moments, mean, step);
    // With equal cells, the distortion step^2 / 12 falls by this much for one more bit.
    const design = start && runLloyd(moments, start, (step * step * Math.LN2) / 6, WORK);
    if (!design || design.entropy > rate) return false;
    if (design.distortion < best.distortion) best = design;
    return true;
  }

  let coarse = 4 * (moments.points[moments.points.length - 1] - moments.points[0]);
  for (let halvings = 0; halvings < 64 && fits(coarse / 2); halvings++) {
    if (moments.width === 0 && best.levels.length === moments.points.length) return best;
    coarse /= 2;
  }
  for (let round = 0, fine = coarse / 2; round < BISECTIONS; round++) {
    const middle = (fine + coarse) / 2;
    if (fits(middle)) coarse = middle;
    else fine = middle;
  }
  return best;
}
