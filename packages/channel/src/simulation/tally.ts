import { BadInputError, checkInteger } from "@bitloom/core";

/** What a run of frames came to. All are whole numbers, so tallies add up exactly in any order. */
export interface Tally {
  readonly frames: number;
  readonly frameErrors: number;
  readonly bitErrors: number;
  /** The sum over frames of the square of their bit errors, which says how those cluster. */
  readonly squaredBitErrors: number;
}

/** Bit and frame error rates, each with its 95% confidence interval. */
export interface ErrorRates {
  readonly ber: number;
  readonly fer: number;
  readonly berLow: number;
  readonly berHigh: number;
  readonly ferLow: number;
  readonly ferHigh: number;
}

const Z_95 = 1.959963984540054;

function checkTally(tally: Tally): void {
  if ([tally?.frames, tally?.frameErrors, tally?.bitErrors, tally?.squaredBitErrors].every(Number.isFinite))
    return;
  throw new BadInputError("a tally must have the four counts that Simulation's run returns.");
}

/** The tally of several runs together. */
export function addTallies(...tallies: readonly Tally[]): Tally {
  tallies.forEach(checkTally);
  const sum = (key: keyof Tally): number => tallies.reduce((total, tally) => total + tally[key], 0);
  return {
    frames: sum("frames"),
    frameErrors: sum("frameErrors"),
    bitErrors: sum("bitErrors"),
    squaredBitErrors: sum("squaredBitErrors"),
  };
}

/** Wilson's score interval. */
function wilson(rate: number, trials: number): [number, number] {
  if (trials === 0) return [0, 1];
  const pull = (Z_95 * Z_95) / trials;
  const reach = Math.sqrt(pull * rate * (1 - rate) + (pull * pull) / 4);
  const high = (rate + pull / 2 + reach) / (1 + pull);
  return [(rate * rate) / ((1 + pull) * high), rate === 1 ? 1 : high];
}

/**
 * The rates of a tally whose frames have `frameBits` data bits each.
 *
 * A decoder's bit errors come in clusters, so the bits are far from as many independent trials. Their interval
 * counts only as many trials as would give the variance seen between frames.
 */
export function errorRates(tally: Tally, frameBits: number): ErrorRates {
  checkTally(tally);
  checkInteger("the data bits of a frame", frameBits, 1, Number.MAX_SAFE_INTEGER);
  const { frames, frameErrors, bitErrors, squaredBitErrors } = tally;
  const bits = frames * frameBits;
  const fer = frames > 0 ? frameErrors / frames : 0;
  const ber = frames > 0 ? bitErrors / bits : 0;
  const spread = squaredBitErrors - (bitErrors * bitErrors) / frames;
  const clustering = spread > 0 ? Math.max(1, spread / (bitErrors * (1 - ber))) : frameBits;
  const [berLow, berHigh] = wilson(ber, bits / clustering);
  const [ferLow, ferHigh] = wilson(fer, frames);
  return { ber, fer, berLow, berHigh, ferLow, ferHigh };
}
