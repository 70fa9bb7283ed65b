import { formatCount, LimitExceededError } from "@bitloom/core";
import { bitLength } from "../integer.js";
import { checkBitCount, doesNotFit, MAX_FAST_POSITION, toWords } from "./fields.js";

/** A store touches five bytes, and a field of 53 bits is two stores. */
const SLACK = 16;
const MAX_BYTES = 2_147_483_647;

/** What the writers of both bit orders share: a buffer that grows, and a position in it. */
export abstract class BitSink {
  // Declared only: a field that starts as undefined costs a check of its type at every use.
  /** Every bit past the furthest one written is zero. */
  declare protected bytes: Uint8Array<ArrayBuffer>;
  declare protected view: DataView;
  protected cursor = 0;
  /** The byte at the cursor, placed as the first of a word, which saves the fast path a load. */
  protected pending = 0;
  /** Below this position a field can be appended blindly. A seek makes it 0, and a careful write sets it again. */
  protected fastEnd = 0;
  /** The length in bits at the last `seek`. */
  private furthest = 0;

  /** @param capacity the bytes to make room for at first */
  constructor(capacity: number = 256) {
    this.bytes = allocate(checkBitCount(Math.ceil(capacity)) + SLACK);
    this.view = new DataView(this.bytes.buffer);
  }

  /** The number of bits before the next one. */
  get position(): number {
    return this.cursor;
  }

  /** The number of bits written, which is more than `position` after a seek backwards. */
  get length(): number {
    return Math.max(this.furthest, this.position);
  }

  /** Writes `value` in a field of `count` bits, 53 at most. */
  abstract writeBits(value: number, count: number): void;

  /** Writes a codeword of `count` bits, 53 at most: its most significant bit goes first, in either order. */
  abstract writeWord(value: number, count: number): void;

  /** Writes `value` in a field of any width. */
  abstract writeBigBits(value: bigint, count: number): void;

  /** Writes `count` copies of a bit. */
  writeRun(bit: 0 | 1, count: number): void {
    if (bit !== 0 && bit !== 1) throw doesNotFit(bit, 1);
    if (checkBitCount(count) > 24) this.reserve(this.position + count);
    let rest = count;
    for (; rest > 24; rest -= 24) this.writeBits(bit * 0xffffff, 24);
    this.writeBits((bit << rest) - bit, rest);
  }

  /** Moves on, and leaves the bits passed as they are: zeros, if nothing was written there. */
  skip(count: number): void {
    this.seek(this.position + checkBitCount(count));
  }

  /** Moves to a position, counted in bits from the start. Later writes replace the bits that are there. */
  seek(position: number): void {
    this.reserve(checkBitCount(position));
    this.furthest = this.length;
    this.cursor = position;
    this.fastEnd = 0;
  }

  /** Skips to the next multiple of `boundary` bits: by default, to the start of a byte. */
  align(boundary: number = 8): void {
    this.skip((checkBitCount(boundary, 1) - (this.position % boundary)) % boundary);
  }

  /** A copy of what has been written, with zeros to fill the last byte. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return this.bytes.slice(0, Math.ceil(this.length / 8));
  }

  /** Hands over what has been written, as a view and not a copy. The writer is then empty, and ready for more. */
  finish(): Uint8Array<ArrayBuffer> {
    const written = this.bytes.subarray(0, Math.ceil(this.length / 8));
    this.bytes = allocate(SLACK);
    this.view = new DataView(this.bytes.buffer);
    this.cursor = this.furthest = this.fastEnd = 0;
    return written;
  }

  /** Makes room for a field at the current position, and says whether it would replace earlier bits. */
  protected prepare(): boolean {
    this.reserve(this.position + 8);
    const overwrites = this.position < this.furthest;
    this.fastEnd = overwrites ? 0 : Math.min(8 * (this.bytes.length - SLACK), MAX_FAST_POSITION) | 0;
    return overwrites;
  }

  /** The byte that takes the next bit. */
  protected get index(): number {
    return Math.floor(this.cursor / 8);
  }

  /** Stores a field of up to 32 bits after the `used` bits of the byte at `index`. It leaves the cursor alone. */
  protected abstract append(index: number, used: number, value: number, count: number): void;

  /** Appends a field at any position, once `prepare` has made room. */
  protected appendWithCare(value: number, count: number): void {
    this.append(this.index, this.cursor & 7, value, count);
    this.cursor += count;
  }

  /** Replaces one bit, at `shift` in the current byte. */
  protected replaceBit(bit: number, shift: number): void {
    this.bytes[this.index] = (this.bytes[this.index] & ~(1 << shift)) | (bit << shift);
    this.cursor++;
  }

  /** Checks a wide field, and cuts it into pieces of 32 bits, the most significant first. */
  protected splitField(value: bigint, count: number): number[] {
    if (typeof value !== "bigint" || value < 0 || bitLength(value) > checkBitCount(count)) {
      throw doesNotFit(value, count);
    }
    this.reserve(this.position + count);
    return toWords(value, count);
  }

  private reserve(bits: number): void {
    const size = Math.ceil(bits / 8) + SLACK;
    if (size <= this.bytes.length) return;
    const grown = allocate(Math.max(size, Math.min(2 * this.bytes.length, MAX_BYTES)));
    grown.set(this.bytes);
    this.bytes = grown;
    this.view = new DataView(grown.buffer);
  }
}

function allocate(size: number): Uint8Array<ArrayBuffer> {
  if (size <= MAX_BYTES) return new Uint8Array(size);
  throw new LimitExceededError(
    `a bit writer holds less than 2 GiB, and ${formatCount(size)} bytes are needed.`,
  );
}
