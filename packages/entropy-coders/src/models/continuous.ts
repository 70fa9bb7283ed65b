import {
  BadInputError,
  BadOptionsError,
  checkInteger,
  checkOptions,
  type IntervalDecoder,
  type IntervalEncoder,
  MAX_INTERVAL_TOTAL,
  type Model,
} from "@bitloom/core";
import { MAX_ALPHABET_SIZE } from "../checks.js";

/** The integers that can be coded, both ends included: 65,536 at most. The two ends take the tails. */
export interface Support {
  readonly min: number;
  readonly max: number;
}

const LARGEST_SYMBOL = 2 ** 31 - 1;

class QuantizedModel implements Model {
  readonly #cdf: (x: number) => number;
  readonly #min: number;
  readonly #count: number;

  constructor(cdf: (x: number) => number, support: Support) {
    const { min, max } = checkOptions(support);
    this.#cdf = cdf;
    this.#min = checkInteger("min", min, -LARGEST_SYMBOL, LARGEST_SYMBOL);
    this.#count =
      checkInteger("max", max, min, Math.min(LARGEST_SYMBOL, min + MAX_ALPHABET_SIZE - 1)) - min + 1;
  }

  encode(symbol: number, coder: IntervalEncoder): void {
    const index = symbol - this.#min;
    if (!Number.isInteger(symbol) || index < 0 || index >= this.#count) {
      throw new BadInputError(
        `the symbol ${symbol} is not an integer from ${this.#min} to ${this.#min + this.#count - 1}.`,
      );
    }
    const { start, end } = this.#bisect(index, -1);
    coder.encode(start, end - start, MAX_INTERVAL_TOTAL);
  }

  decode(coder: IntervalDecoder): number {
    const { index, start, end } = this.#bisect(-1, coder.target(MAX_INTERVAL_TOTAL));
    coder.consume(start, end - start, MAX_INTERVAL_TOTAL);
    return this.#min + index;
  }

  /**
   * Narrows to the symbol with this index, or to the one at this target. Both sides make the same cuts and
   * leave every symbol room, so they agree even where rounding makes the function dip.
   */
  #bisect(wanted: number, target: number): { index: number; start: number; end: number } {
    let index = 0;
    let start = 0;
    let end = MAX_INTERVAL_TOTAL;
    for (let limit = this.#count; limit - index > 1; ) {
      const middle = (index + limit) >> 1;
      const x = this.#min + middle - 0.5;
      const below = this.#cdf(x);
      if (!Number.isFinite(below)) throw new BadInputError(`the distribution function is ${below} at ${x}.`);
      const ideal = Math.round(below * (MAX_INTERVAL_TOTAL - this.#count)) + middle;
      const cut = Math.max(start + middle - index, Math.min(end - limit + middle, ideal));
      if (wanted >= middle || target >= cut) {
        index = middle;
        start = cut;
      } else {
        limit = middle;
        end = cut;
      }
    }
    return { index, start, end };
  }
}

/**
 * The model of a real variable that is rounded to an integer. Every integer of the support can be coded,
 * in 24 bits at most.
 *
 * @param cdf the probability of a value below x. It must give the decoder the very same numbers.
 */
export function quantizedDistribution(cdf: (x: number) => number, support: Support): Model {
  if (typeof cdf === "function") return new QuantizedModel(cdf, support);
  throw new BadOptionsError(`a distribution function is needed, not ${String(cdf)}.`);
}

/** A table has this many points to a unit of scale, with straight lines between them. */
const STEPS = 64;
/** A table ends where the density has fallen by e^-this, far below 2^-24. */
const DEEPEST = 24;

/** e^y for y from 0 to `DEEPEST`, by its series: engines agree on sums and products, but not on `Math.exp`. */
function exponential(y: number): number {
  let sum = 1;
  for (let term = 1, order = 1; sum + term > sum; order++) {
    term *= y / order;
    sum += term;
  }
  return sum;
}

/** The mass beyond each point, for a symmetric density of e^-exponent(x). */
function tabulateTail(exponent: (x: number) => number): Float64Array {
  let points = 0;
  while (exponent(points / STEPS) < DEEPEST) points++;
  const tail = new Float64Array(points + 1);
  for (let point = points - 1; point >= 0; point--)
    tail[point] = tail[point + 1] + 1 / exponential(exponent((point + 0.5) / STEPS));
  return tail.map((mass) => mass / (2 * tail[0]));
}

function symmetricModel(tail: Float64Array, mean: number, scale: number, support: Support): Model {
  if (!Number.isFinite(mean)) throw new BadInputError(`a distribution cannot have the mean ${mean}.`);
  if (!Number.isFinite(scale) || scale <= 0)
    throw new BadInputError(`a distribution cannot have the spread ${scale}.`);
  return new QuantizedModel((x) => {
    const distance = (Math.abs(x - mean) / scale) * STEPS;
    const point = Math.floor(distance);
    const beyond =
      point < tail.length - 1 ? tail[point] + (tail[point + 1] - tail[point]) * (distance - point) : 0;
    return x < mean ? beyond : 1 - beyond;
  }, support);
}

let gaussianTail: Float64Array | undefined;
let laplaceTail: Float64Array | undefined;

/** A normal variable rounded to an integer. It is cheap enough to make one for each symbol. */
export function quantizedGaussian(
  settings: Support & { readonly mean: number; readonly deviation: number },
): Model {
  checkOptions(settings);
  gaussianTail ??= tabulateTail((x) => (x * x) / 2);
  return symmetricModel(gaussianTail, settings.mean, settings.deviation, settings);
}

/** A Laplace variable, of density e^(-|x - mean| / scale) / (2 scale), rounded to an integer. */
export function quantizedLaplace(
  settings: Support & { readonly mean: number; readonly scale: number },
): Model {
  checkOptions(settings);
  laplaceTail ??= tabulateTail((x) => x);
  return symmetricModel(laplaceTail, settings.mean, settings.scale, settings);
}
