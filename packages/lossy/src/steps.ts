// What the two entropy-coded quantizers share.
import { BadInputError, BadOptionsError, CorruptDataError, MAX_INTERVAL_TOTAL } from "@bitloom/core";
import { AdaptiveModel } from "@bitloom/entropy-coders";
import { checkSamples } from "./samples.js";
import { MAX_INDEX, TOKEN_COUNT } from "./tokens.js";

export function createTokenModel(): AdaptiveModel {
  return new AdaptiveModel(TOKEN_COUNT, { increment: 16, limit: MAX_INTERVAL_TOTAL });
}

/** The mean of some samples, and each as a number of steps from it. */
export function toSteps(samples: ArrayLike<number>, step: number): { centre: number; values: Float64Array } {
  checkSamples(samples);
  if (!(step > 0 && Number.isFinite(step)))
    throw new BadOptionsError(`the step must be a finite number above 0, not ${step}.`);
  let centre = 0;
  for (let at = 0; at < samples.length; at++) centre += samples[at] / samples.length;
  const values = new Float64Array(samples.length).map((_, at) => (samples[at] - centre) / step);
  const far = values.findIndex((value) => Math.abs(Math.round(value)) > MAX_INDEX);
  if (far < 0) return { centre, values };
  throw new BadInputError(`sample ${far} is over 2^50 steps from the mean. Use a larger step.`);
}

export function finiteSample(sample: number): number {
  if (Number.isFinite(sample)) return sample;
  throw new CorruptDataError("the quantized samples are damaged: one is out of range.");
}
