import type { BitSink, BitSource } from "@bitloom/bitio";
import { BadInputError, CorruptDataError, type IntervalDecoder, type IntervalEncoder } from "@bitloom/core";
import { checkTotal } from "../checks.js";
import { DEFAULT_PRECISION, Register } from "./register.js";

/**
 * The textbook's arithmetic coder with registers of `precision` bits, from 2 to 52. With 26 or more it takes
 * every interval. Its output is a prefix code, so other data may follow it in the same writer.
 */
export class ArithmeticEncoder implements IntervalEncoder {
  readonly #writer: BitSink;
  readonly #register: Register;
  #narrowedLow = 0;
  #narrowedHigh = 0;

  constructor(writer: BitSink, precision: number = DEFAULT_PRECISION) {
    if (typeof writer?.writeBits !== "function")
      throw new BadInputError("an ArithmeticEncoder writes to a BitWriter, which comes first.");
    this.#writer = writer;
    this.#register = new Register(precision);
    this.#narrowedHigh = this.#register.high;
  }

  /** The registers now, and as the last interval left them before they were doubled. */
  get state(): { low: number; high: number; narrowedLow: number; narrowedHigh: number; pending: number } {
    const { low, high, pending } = this.#register;
    return { low, high, narrowedLow: this.#narrowedLow, narrowedHigh: this.#narrowedHigh, pending };
  }

  encode(start: number, size: number, total: number): void {
    const register = this.#register;
    register.narrow(start, size, total);
    this.#narrowedLow = register.low;
    this.#narrowedHigh = register.high;
    for (let quarters = register.expand(); quarters >= 0; quarters = register.expand()) {
      if (quarters === 1) register.pending++;
      else this.#emit(quarters === 0 ? 0 : 1);
    }
  }

  /** Ends the codeword. The encoder is then ready for another. */
  finish(): void {
    const register = this.#register;
    for (const bit of register.ending()) this.#emit(bit);
    register.low = 0;
    register.high = 4 * register.quarter;
  }

  #emit(bit: 0 | 1): void {
    const register = this.#register;
    this.#writer.writeBits(bit, 1);
    if (register.pending > 0) this.#writer.writeRun(bit ? 0 : 1, register.pending);
    register.pending = 0;
  }
}

/** Reads what an `ArithmeticEncoder` of the same precision wrote. */
export class ArithmeticDecoder implements IntervalDecoder {
  readonly #reader: BitSource;
  readonly #register: Register;
  /** The point that the next `precision` bits spell. The reader stands at the first of them. */
  #point: number;

  constructor(reader: BitSource, precision: number = DEFAULT_PRECISION) {
    if (typeof reader?.peekWord !== "function")
      throw new BadInputError("an ArithmeticDecoder reads from a BitReader. Give it new BitReader(bytes).");
    this.#reader = reader;
    this.#register = new Register(precision);
    this.#point = reader.peekWord(precision);
  }

  target(total: number): number {
    checkTotal(total);
    const register = this.#register;
    // The quotient is right to within rounding, and the loops make it exact.
    let count = Math.min(
      total - 1,
      Math.floor(((this.#point - register.low + 1) / (register.high - register.low)) * total),
    );
    while (register.pointAt(count, total) > this.#point) count--;
    while (register.pointAt(count + 1, total) <= this.#point) count++;
    return count;
  }

  consume(start: number, size: number, total: number): void {
    const register = this.#register;
    register.narrow(start, size, total);
    let point = this.#point;
    if (point < register.low || point >= register.high) throw damaged();
    let shift = 0;
    for (let quarters = register.expand(); quarters >= 0; quarters = register.expand(), shift++) {
      point = 2 * (point - quarters * register.quarter);
      register.pending = quarters === 1 ? register.pending + 1 : 0;
    }
    this.#reader.skip(shift);
    // The bits that have come into the window fill the places that the doublings left empty.
    const scale = 2 ** shift;
    const window = shift > 0 ? this.#reader.peekWord(register.precision) : 0;
    this.#point = point + window - Math.floor(window / scale) * scale;
  }

  /** Checks that the codeword ends here, and leaves the reader just after it. */
  finish(): void {
    const { quarter } = this.#register;
    const ending = this.#register.ending();
    this.#reader.skip(ending.length);
    const quarters = Math.floor(this.#point / quarter);
    if (ending.some((bit, index) => bit !== ((quarters >> (1 - index)) & 1))) throw damaged();
  }
}

function damaged(): CorruptDataError {
  return new CorruptDataError("the arithmetic code is damaged, or was made with another model.");
}
