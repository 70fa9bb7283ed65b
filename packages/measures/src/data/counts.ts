/** The empirical entropy of one order. */
export interface EntropyEstimate {
  readonly order: number;
  /** In bits a byte. */
  readonly entropy: number;
  /** How many bytes it was measured on. */
  readonly bytes: number;
  /** Whether those are too few for this order, so that more data of the kind would show a higher entropy. */
  readonly tooShort: boolean;
}

/** The most that Miller and Madow's estimate of the bias may be, in bits a byte. */
const MAX_BIAS = 0.05;
/** The most that Good and Turing's chance of a byte not yet seen in its context may be. */
const MAX_UNSEEN = 0.05;

/** n log n, which is 0 at 0. */
function countTerm(count: number): number {
  return count > 1 ? count * Math.log2(count) : 0;
}

/** Adds the bytes of `data` to `counts`. */
export function countBytes(data: Uint8Array, counts: Float64Array = new Float64Array(256)): Float64Array {
  for (let index = 0; index < data.length; index++) counts[data[index]]++;
  return counts;
}

/** The bits that symbols with these counts take under their own frequencies. */
export function informationOfCounts(counts: ArrayLike<number>): number {
  let total = 0;
  let terms = 0;
  for (let index = 0; index < counts.length; index++) {
    total += counts[index];
    terms += countTerm(counts[index]);
  }
  return countTerm(total) - terms;
}

/** Sums an entropy from the count of each letter in each context, given context by context. */
export class EntropyTally {
  #bits = 0;
  #singletons = 0;
  #freeParameters = 0;
  #contextCount = 0;
  #contextTerms = 0;

  addLetter(count: number): void {
    if (count === 0) return;
    if (count === 1) this.#singletons++;
    if (this.#contextCount > 0) this.#freeParameters++;
    this.#contextCount += count;
    this.#contextTerms += countTerm(count);
  }

  endContext(): void {
    this.#bits += countTerm(this.#contextCount) - this.#contextTerms;
    this.#contextCount = 0;
    this.#contextTerms = 0;
  }

  finish(order: number, bytes: number): EntropyEstimate {
    this.endContext();
    if (bytes <= order) return { order, entropy: 0, bytes, tooShort: true };
    const bias = (this.#freeParameters * Math.LOG2E) / (2 * bytes);
    const unseen = this.#singletons / (bytes - order);
    return { order, entropy: this.#bits / bytes, bytes, tooShort: bias > MAX_BIAS || unseen > MAX_UNSEEN };
  }
}
