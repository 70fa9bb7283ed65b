import type { IntervalDecoder, IntervalEncoder, Model, ModelContext } from "@bitloom/core";

const TOTAL = 4096;

/**
 * Spends one interval on "is it the previous symbol again?" and, if not, another on which of the others it
 * is. Everything that the decoder must repeat is integer arithmetic.
 */
export class StickyModel implements Model {
  readonly #rate: number;
  readonly #context: ModelContext;
  /** The chance of a repeat, out of `TOTAL`. It never reaches 0 or `TOTAL`. */
  #repeat = TOTAL / 2;
  #previous = 0;
  #position = 0;

  /** @param rate each symbol moves the estimate by 2^-rate of the way */
  constructor(rate: number, context: ModelContext) {
    this.#rate = rate;
    this.#context = context;
  }

  encode(symbol: number, coder: IntervalEncoder): void {
    const others = this.#context.alphabetSize - 1;
    const repeats = symbol === this.#previous;
    const [start, size] = this.#interval(repeats);
    coder.encode(start, size, TOTAL);
    if (!repeats) coder.encode(symbol - Number(symbol > this.#previous), 1, others);
    const total = repeats ? TOTAL : TOTAL * others;
    this.#context.trace?.({
      kind: "symbol",
      position: this.#position,
      symbol,
      probability: [size, total],
      bits: Math.log2(total / size),
    });
    this.#learn(symbol);
  }

  decode(coder: IntervalDecoder): number {
    const others = this.#context.alphabetSize - 1;
    const repeats = coder.target(TOTAL) < this.#interval(true)[1];
    coder.consume(...this.#interval(repeats), TOTAL);
    let symbol = this.#previous;
    if (!repeats) {
      const index = coder.target(others);
      coder.consume(index, 1, others);
      symbol = index + Number(index >= this.#previous);
    }
    this.#learn(symbol);
    return symbol;
  }

  #interval(repeats: boolean): [start: number, size: number] {
    // In an alphabet of one symbol, a repeat is certain.
    const repeat = this.#context.alphabetSize > 1 ? this.#repeat : TOTAL;
    return repeats ? [0, repeat] : [repeat, TOTAL - repeat];
  }

  #learn(symbol: number): void {
    if (symbol === this.#previous) this.#repeat += (TOTAL - this.#repeat) >> this.#rate;
    else this.#repeat -= this.#repeat >> this.#rate;
    this.#previous = symbol;
    this.#position++;
  }
}
