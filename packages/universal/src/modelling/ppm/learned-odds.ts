import type { Intervals } from "../intervals.js";

/** Probabilities are fractions of this. */
const CERTAIN = 65_536;
/** A decision has five features, each a number below 256. */
const WEIGHTS = 1280;
/** The learning rate starts at six times its final value, and falls evenly over this many decisions. */
const YOUTH = 16_384;

/** Log-odds are in units of 1/256, and weights have this many more bits. */
const WEIGHT_SHIFT = 8;
const MAX_LOG_ODDS = 2815;
/** exp(-1/256) in units of 2^-26. */
const DECAY = 66_847_231;

let tables: { readonly squash: Uint16Array; readonly stretch: Int16Array } | undefined;

/** The logistic function, and its inverse on 4,096 steps. They are built from integers, alike on every engine. */
function logisticTables(): NonNullable<typeof tables> {
  if (tables) return tables;
  const squash = new Uint16Array(2 * MAX_LOG_ODDS + 1);
  const one = 2 ** 26;
  for (let logOdds = 0, odds = one; logOdds <= MAX_LOG_ODDS; logOdds++) {
    const probability = Math.min(Math.floor((one * CERTAIN) / (one + odds)), CERTAIN - 1);
    squash[MAX_LOG_ODDS + logOdds] = probability;
    squash[MAX_LOG_ODDS - logOdds] = CERTAIN - probability;
    odds = Math.floor((odds * DECAY) / one);
  }
  const stretch = new Int16Array(4097);
  for (let step = 0, logOdds = -MAX_LOG_ODDS; step < stretch.length; step++) {
    while (logOdds < MAX_LOG_ODDS && squash[MAX_LOG_ODDS + logOdds] < 16 * step + 8) logOdds++;
    stretch[step] = logOdds;
  }
  tables = { squash, stretch };
  return tables;
}

/**
 * Online logistic regression for one kind of yes-or-no decision. Each value of each feature has a weight,
 * and the weights of the values at hand are added to the log-odds of a first guess.
 */
export class LearnedOdds {
  readonly #weights = new Int32Array(WEIGHTS);
  readonly #squash = logisticTables().squash;
  readonly #stretch = logisticTables().stretch;
  #youth = YOUTH;

  /**
   * Codes a decision and learns from it. The decoder ignores `known`.
   *
   * @param guess the probability of a yes, out of 4,096, before the features are weighed
   */
  decide(
    intervals: Intervals,
    known: boolean,
    guess: number,
    first: number,
    second: number,
    third: number,
    fourth: number,
    fifth: number,
  ): boolean {
    const weights = this.#weights;
    const w1 = weights[first];
    const w2 = weights[second + 256];
    const w3 = weights[third + 512];
    const w4 = weights[fourth + 768];
    const w5 = weights[fifth + 1024];
    const logOdds = this.#stretch[guess] + ((w1 + w2 + w3 + w4 + w5) >> WEIGHT_SHIFT);
    const probability = this.#squash[MAX_LOG_ODDS + Math.max(-MAX_LOG_ODDS, Math.min(MAX_LOG_ODDS, logOdds))];
    const yes = intervals.decide(known, probability, CERTAIN);
    const rate = this.#youth > 0 ? 16 + ((5 * --this.#youth) >> 10) : 16;
    const step = (((yes ? CERTAIN : 0) - probability) * rate + 512) >> 10;
    weights[first] = w1 + step;
    weights[second + 256] = w2 + step;
    weights[third + 512] = w3 + step;
    weights[fourth + 768] = w4 + step;
    weights[fifth + 1024] = w5 + step;
    return yes;
  }
}
