import { LsbBitWriter } from "@bitloom/bitio";
import { type ByteQueue, checkInteger, checkOptions } from "@bitloom/core";
import type { Coder, Coding } from "@bitloom/core/coders";
import { LzwParser } from "@bitloom/universal";
import { CLEAR, codesOfWidth, HAS_CLEAR, LETTERS, MAGIC, MAX_BITS, MIN_BITS } from "./layout.js";

/** What the .Z encoders take. */
export interface ZOptions {
  /** The bits in the widest code: from 9 to 16, the default. */
  readonly bits?: number;
}

const PIECE_BITS = 8 * 65_536;
/** A full dictionary is judged after every so many codes: a multiple of the group size. */
const WINDOW = 2048;
/** At this many bits a byte a dictionary does no good, and a new one may: the data may have changed. */
const USELESS_RATE = 7;

/** Parses the input and packs its codes. */
class CodeWriter {
  readonly #queue: ByteQueue;
  readonly #parser: LzwParser;
  readonly #codes: Int32Array;
  #writer = new LsbBitWriter();
  /** The bytes that have gone out. */
  #sent = 0;

  constructor(queue: ByteQueue, bits: number) {
    this.#queue = queue;
    this.#parser = new LzwParser({ letters: LETTERS, reserved: 1, capacity: 2 ** bits });
    this.#codes = new Int32Array(Math.max(WINDOW, 2 ** (bits - 1)));
    for (const byte of [...MAGIC, HAS_CLEAR | bits]) this.#writer.writeBits(byte, 8);
  }

  /** Starts a measurement. The function that it returns gives the bits for each byte since then. */
  meter(): () => number {
    const written = (): number => 8 * this.#sent + this.#writer.position;
    const [bits, bytes] = [written(), this.#queue.position];
    return (): number => (written() - bits) / (this.#queue.position - bytes);
  }

  /** Writes `count` codes. If the input ends first, it finishes the file and returns false. */
  *write(count: number, width: number): Coding<boolean> {
    const queue = this.#queue;
    for (let left = count; left > 0; ) {
      if (!(yield* queue.waitFor(1))) {
        const last = this.#parser.finish();
        if (last !== undefined) this.#writer.writeBits(last, width);
        yield this.#writer.toBytes();
        return false;
      }
      const { read, written } = this.#parser.parse(queue.bytes, this.#codes.subarray(0, left));
      queue.take(read);
      this.#pack(written, width);
      left -= written;
    }
    if (this.#writer.position >= PIECE_BITS) yield this.#takeWholeBytes();
    return true;
  }

  clear(width: number): void {
    this.#writer.writeBits(CLEAR, width);
    this.#parser.clear();
  }

  #pack(count: number, width: number): void {
    const [writer, codes] = [this.#writer, this.#codes];
    for (let index = 0; index < count; index++) writer.writeBits(codes[index], width);
  }

  #takeWholeBytes(): Uint8Array {
    const bytes = this.#writer.toBytes();
    const [whole, spare] = [this.#writer.position >> 3, this.#writer.position & 7];
    this.#writer = new LsbBitWriter(bytes.length);
    if (spare > 0) this.#writer.writeBits(bytes[whole], spare);
    this.#sent += whole;
    return bytes.subarray(0, whole);
  }
}

/**
 * Writes codes from an empty dictionary until it should be cleared, and tells whether input remains. It stops
 * one code short of a whole group, so the clear code needs no padding.
 */
function* useDictionary(codes: CodeWriter, bits: number): Coding<boolean> {
  const average = codes.meter();
  for (let width = MIN_BITS; width <= bits; width++) {
    const count = codesOfWidth(width, LETTERS + 1) - (width === bits ? 1 : 0);
    if (!(yield* codes.write(count, width))) return false;
  }
  // Decoders disagree on the width that follows a full dictionary of 9 bits, so it never gets that far.
  if (bits === MIN_BITS) return true;

  // Starting again pays once the codes cost more than they have on average, learning included.
  for (;;) {
    const recent = codes.meter();
    if (!(yield* codes.write(WINDOW, bits))) return false;
    if (recent() > Math.min(average(), USELESS_RATE)) return true;
  }
}

export function zEncoder(options: ZOptions): Coder {
  const { bits = MAX_BITS } = checkOptions(options);
  checkInteger("bits", bits, MIN_BITS, MAX_BITS);
  return function* (queue: ByteQueue): Coding {
    const codes = new CodeWriter(queue, bits);
    while (yield* useDictionary(codes, bits)) codes.clear(bits);
  };
}
