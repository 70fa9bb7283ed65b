import { BadInputError, checkInteger, checkOptions } from "@bitloom/core";
import { RangeDecoder, RangeEncoder } from "./coder.js";

const TOTAL = 65_536;
const MAX_CONTEXTS = 16_777_216;
/** A context's state is its probability of a 1, in 22 bits, above the number of bits seen, in 10. */
const ONE = 1 << 22;
const SEEN_BITS = 10;
const MAX_WINDOW = 1 << SEEN_BITS;

/** How a `BinaryEncoder` learns. Its decoder needs the same. */
export interface BinarySettings {
  /** How many separate probabilities to learn; 1 if absent. */
  readonly contexts?: number;
  /** About how many of a context's latest bits count, from 2 to 1,024; 256 if absent. */
  readonly window?: number;
}

/** Each context follows Krichevsky and Trofimov's estimate until its window is full, and then forgets. */
class Contexts {
  readonly #states: Uint32Array;
  readonly #mostSeen: number;

  constructor(settings: BinarySettings) {
    const { contexts = 1, window = 256 } = checkOptions(settings, ["contexts", "window"]);
    this.#states = new Uint32Array(checkInteger("the number of contexts", contexts, 1, MAX_CONTEXTS));
    this.#mostSeen = checkInteger("the window", window, 2, MAX_WINDOW) - 2;
    this.reset();
  }

  /** Makes both bits equally likely, with none seen. */
  reset(): void {
    this.#states.fill(2 ** 31);
  }

  /** The share of a 1, which is never none or all. */
  ones(context: number): number {
    const state = this.#states[context];
    if (state === undefined)
      throw new BadInputError(`there is no context ${context}: they are 0 to ${this.#states.length - 1}.`);
    return Math.max(1, state >>> 16);
  }

  learn(context: number, bit: number): void {
    const state = this.#states[context];
    const seen = state & (MAX_WINDOW - 1);
    const probability = state >>> SEEN_BITS;
    const step = (((bit ? ONE - 1 : 0) - probability) / (seen + 2)) | 0;
    this.#states[context] = ((probability + step) << SEEN_BITS) | Math.min(seen + 1, this.#mostSeen);
  }
}

/** An adaptive binary coder: it learns the probability of a 1 in each context, and range-codes each bit. */
export class BinaryEncoder {
  readonly #coder = new RangeEncoder();
  readonly #contexts: Contexts;

  constructor(settings: BinarySettings = {}) {
    this.#contexts = new Contexts(settings);
  }

  encode(bit: number, context: number = 0): void {
    if (bit !== 0 && bit !== 1) throw new BadInputError(`a bit is 0 or 1, not ${bit}.`);
    const ones = this.#contexts.ones(context);
    this.#coder.encode(bit ? 0 : ones, bit ? ones : TOTAL - ones, TOTAL);
    this.#contexts.learn(context, bit);
  }

  /** Ends the message and returns its bytes. The encoder forgets what it learnt, and is ready for another. */
  finish(): Uint8Array<ArrayBuffer> {
    this.#contexts.reset();
    return this.#coder.finish();
  }
}

/** Reads what a `BinaryEncoder` wrote, given the same settings and contexts. */
export class BinaryDecoder {
  readonly #coder: RangeDecoder;
  readonly #contexts: Contexts;

  constructor(bytes: Uint8Array, settings: BinarySettings = {}) {
    this.#coder = new RangeDecoder(bytes);
    this.#contexts = new Contexts(settings);
  }

  decode(context: number = 0): 0 | 1 {
    const ones = this.#contexts.ones(context);
    const bit = this.#coder.target(TOTAL) < ones ? 1 : 0;
    this.#coder.consume(bit ? 0 : ones, bit ? ones : TOTAL - ones, TOTAL);
    this.#contexts.learn(context, bit);
    return bit;
  }

  /** Checks that the message ends here. */
  finish(): void {
    this.#coder.finish();
  }
}
