// What the textbook methods share: the text's length as a varint, then fields of bits, the most significant
// first, then zeros to fill the last byte.

import { BitReader, BitWriter, ByteReader, ByteWriter, type IntegerCode } from "@bitloom/bitio";
import {
  assertBytes,
  BadInputError,
  type CodecContext,
  CorruptDataError,
  checkInteger,
  checkOutputSize,
  concatBytes,
  formatCount,
  LimitExceededError,
  type PhraseEvent,
  type TraceEvent,
  type TraceSink,
} from "@bitloom/core";

/** Positions are signed 32-bit integers. */
const MAX_LENGTH = 0x7fff_0000;

/** The bits of a field that has `count` possible values. */
export function bitsFor(count: number): number {
  return count <= 1 ? 0 : 32 - Math.clz32(count - 1);
}

function checkLength(length: number): void {
  if (length <= MAX_LENGTH) return;
  throw new LimitExceededError(`this method takes under 2 GiB at a time, not ${formatCount(length)} bytes.`);
}

export class PayloadWriter {
  readonly bits: BitWriter;
  readonly alphabetSize: number;
  /** Whether to call `phrase` and `note`. */
  readonly tracing: boolean;
  readonly #input: Uint8Array;
  readonly #trace: TraceSink | undefined;
  /** Each step, and the bit at which it ends. */
  readonly #steps: [TraceEvent, number][] = [];

  constructor(input: Uint8Array, { alphabetSize = 256, trace }: CodecContext) {
    assertBytes(input);
    checkLength(input.length);
    checkInteger("the alphabet size", alphabetSize, 1, 256);
    const stray = alphabetSize < 256 ? input.findIndex((letter) => letter >= alphabetSize) : -1;
    if (stray >= 0) {
      throw new BadInputError(
        `byte ${formatCount(stray)} is ${input[stray]}, outside the alphabet of ${alphabetSize} letters.`,
      );
    }
    this.bits = new BitWriter(input.length >>> 1);
    this.alphabetSize = alphabetSize;
    this.tracing = trace !== undefined;
    this.#input = input;
    this.#trace = trace;
  }

  writeLetter(letter: number): void {
    this.bits.writeBits(letter, bitsFor(this.alphabetSize));
  }

  symbols(position: number, length: number): number[] {
    return Array.from(this.#input.subarray(position, position + length));
  }

  /** Records that the bits since the last step code this phrase. */
  phrase(position: number, length: number, details: Omit<PhraseEvent, "kind" | "symbols">): void {
    const symbols = this.symbols(position, length);
    this.#steps.push([{ kind: "phrase", position, length, symbols, ...details }, this.bits.position]);
  }

  note(text: string): void {
    this.step({ kind: "note", text });
  }

  /** Records that the bits since the last step are those of this one. */
  step(event: TraceEvent): void {
    if (this.tracing) this.#steps.push([event, this.bits.position]);
  }

  /** @param counts numbers to put in the header, after the length */
  finish(...counts: number[]): Uint8Array {
    const payload = this.bits.toBytes();
    let position = 0;
    for (const [step, end] of this.#steps) {
      let word = "";
      for (; position < end; position++) word += (payload[position >>> 3] >> (~position & 7)) & 1;
      this.#trace?.({ ...step, bits: word.length, word });
    }
    const header = new ByteWriter().writeVarint(this.#input.length);
    for (const count of counts) header.writeVarint(count);
    return concatBytes([header.toBytes(), payload]);
  }
}

export class PayloadReader {
  readonly bits: BitReader;
  readonly alphabetSize: number;
  /** The length of the text, which is within the output limit. */
  readonly length: number;
  readonly counts: number[];

  /** @param counts how many numbers the header has after the length */
  constructor(input: Uint8Array, { alphabetSize = 256, maxOutput }: CodecContext, counts: number = 0) {
    assertBytes(input);
    checkInteger("the alphabet size", alphabetSize, 1, 256);
    const header = new ByteReader(input);
    this.length = header.readVarint();
    checkOutputSize(this.length, maxOutput);
    checkLength(this.length);
    this.counts = Array.from({ length: counts }, () => header.readVarint());
    this.bits = new BitReader(header.readBytes());
    this.alphabetSize = alphabetSize;
  }

  readLetter(): number {
    const letter = this.bits.readBits(bitsFor(this.alphabetSize));
    if (letter < this.alphabetSize) return letter;
    throw new CorruptDataError(`${letter} is outside the alphabet of ${this.alphabetSize} letters.`);
  }

  /** Reads a length. One too large for a number is damage, and no limit that could be raised. */
  readLength(code: IntegerCode): number {
    try {
      return code.read(this.bits);
    } catch (cause) {
      if (!(cause instanceof LimitExceededError)) throw cause;
      throw new CorruptDataError(`the length at bit ${formatCount(this.bits.position)} overflows.`, {
        cause,
      });
    }
  }

  /** Refuses a phrase that would end after the text does. */
  checkFits(position: number, length: number): void {
    if (position + length <= this.length) return;
    throw new CorruptDataError(
      `the phrase at byte ${formatCount(position)} has ${formatCount(length)} bytes, and overflows the ` +
        `text of ${formatCount(this.length)}.`,
    );
  }

  /** Refuses anything but the zeros that fill the last byte. */
  finish(): void {
    const { remaining } = this.bits;
    if (remaining >= 8 || this.bits.readBits(remaining) !== 0) {
      throw new CorruptDataError(`${formatCount(remaining)} bits follow the last phrase.`);
    }
  }
}
