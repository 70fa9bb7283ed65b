// Range ANS for any model. The state is an integer from 2^44 to 2^52 in a double, and each interval is
// stretched to a total of 2^28, so every step is exact.
import {
  assertBytes,
  CorruptDataError,
  formatCount,
  type IntervalDecoder,
  type IntervalEncoder,
  TruncatedDataError,
} from "@bitloom/core";
import { checkInterval, checkTotal } from "../checks.js";

const SLOTS = 268_435_456;
const LOWEST_STATE = 17_592_186_044_416;
/** A state of `size` times this, or more, would pass 2^52 with the next symbol. */
const ROOM = (256 * LOWEST_STATE) / SLOTS;

function slotAt(count: number, total: number): number {
  return Math.floor((count * SLOTS) / total);
}

/** ANS is a stack, so this keeps every interval, at 8 bytes each, and codes them backwards at the end. */
export class RansEncoder implements IntervalEncoder {
  #slots: Int32Array = new Int32Array(256);
  #length = 0;

  encode(start: number, size: number, total: number): void {
    checkInterval(start, size, total);
    if (this.#length === this.#slots.length) {
      const grown = new Int32Array(2 * this.#length);
      grown.set(this.#slots);
      this.#slots = grown;
    }
    this.#slots[this.#length++] = slotAt(start, total);
    this.#slots[this.#length++] = slotAt(start + size, total);
  }

  /** Ends the message and returns its bytes. The encoder is then ready for another. */
  finish(): Uint8Array<ArrayBuffer> {
    // An interval takes three bytes at most, and the state seven.
    const bytes = new Uint8Array(2 * this.#length + 8);
    let position = bytes.length;
    let state = LOWEST_STATE;
    const spillDownTo = (limit: number): void => {
      for (; state >= limit; state = Math.floor(state / 256)) bytes[--position] = state & 255;
    };
    for (; this.#length > 0; this.#length -= 2) {
      const start = this.#slots[this.#length - 2];
      const size = this.#slots[this.#length - 1] - start;
      spillDownTo(size * ROOM);
      state += start + Math.floor(state / size) * (SLOTS - size);
    }
    spillDownTo(1);
    return bytes.slice(position);
  }
}

/** Reads what a `RansEncoder` wrote, in the order in which it was given. */
export class RansDecoder implements IntervalDecoder {
  readonly #bytes: Uint8Array;
  #position = 0;
  #state = 0;

  constructor(bytes: Uint8Array) {
    assertBytes(bytes);
    this.#bytes = bytes;
    this.#refill();
  }

  target(total: number): number {
    checkTotal(total);
    return Math.floor((((this.#state & (SLOTS - 1)) + 1) * total - 1) / SLOTS);
  }

  consume(start: number, size: number, total: number): void {
    checkInterval(start, size, total);
    const first = slotAt(start, total);
    const width = slotAt(start + size, total) - first;
    const offset = (this.#state & (SLOTS - 1)) - first;
    if (offset < 0 || offset >= width) throw damaged();
    this.#state = Math.floor(this.#state / SLOTS) * width + offset;
    this.#refill();
  }

  /** Checks that the message ends here, in the state that every encoder starts from. */
  finish(): void {
    if (this.#state !== LOWEST_STATE || this.#position < this.#bytes.length) throw damaged();
  }

  #refill(): void {
    while (this.#state < LOWEST_STATE) {
      if (this.#position === this.#bytes.length) {
        throw new TruncatedDataError(
          `the rANS code ends too early, after ${formatCount(this.#position)} bytes.`,
        );
      }
      this.#state = 256 * this.#state + this.#bytes[this.#position++];
    }
  }
}

function damaged(): CorruptDataError {
  return new CorruptDataError("the rANS code is damaged, or was made with another model.");
}
