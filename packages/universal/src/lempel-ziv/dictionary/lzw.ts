// The header gives the number of codes after the length. Once the dictionary is full it stays as it is, and
// after every 1,024th code but the last, one bit says whether it starts again.

import { type CodecContext, CorruptDataError, checkChoice, checkInteger, checkOptions } from "@bitloom/core";
import { bitsFor, PayloadReader, PayloadWriter } from "../payload.js";
import { LzwExpander } from "./lzw-expander.js";
import { type LzwLayout, MAX_INDEX_BITS } from "./lzw-layout.js";
import { LzwParser } from "./lzw-parser.js";
import { OVERRUN } from "./phrase-book.js";

export const LZW_BITS = 16;
export const MIN_LZW_BITS = 9;
const BATCH = 1024;
const ESCAPE = 0;
/** The weight that the recent batches keep with each new one. */
const MEMORY = 0.75;

/** The options of `encodeLzw`, which `decodeLzw` must be given too. */
export interface LzwOptions {
  /**
   * The first dictionary: only an `escape` that announces each new letter (the default), or the `full` alphabet.
   * `delayed` is the full alphabet too, with the newest entry forbidden for a step, as it is after an escape start.
   */
  readonly start?: "escape" | "full" | "delayed";
  /** The widest index, 9 to 24, which bounds the dictionary. By default 16. */
  readonly bits?: number;
}

function layoutFor(length: number, alphabetSize: number, options: LzwOptions): LzwLayout {
  const { start = "escape", bits = LZW_BITS } = checkOptions(options, ["start", "bits"]);
  checkInteger("the bits of an index", bits, MIN_LZW_BITS, MAX_INDEX_BITS);
  checkChoice("the start", start, ["escape", "full", "delayed"]);
  const capacity = Math.min(1 << bits, length + 258);
  return start === "escape"
    ? { letters: 0, reserved: 1, capacity }
    : { letters: alphabetSize, reserved: 0, capacity, delayed: start === "delayed" };
}

/** The bits of an index. An entry that must wait needs no room, and there is none before the first step. */
function indexBits({ letters, reserved, capacity, delayed }: LzwLayout, size: number): number {
  return bitsFor(Math.max(letters, Math.min(size, capacity) - (delayed ? 1 : reserved)));
}

/** Starts again when a full dictionary does worse than it has on average, learning included, or expands the text. */
class ClearingPolicy {
  #start = { bytes: 0, bits: 0 };
  #last = { bytes: 0, bits: 0 };
  #recent = { bytes: 0, bits: 0 };

  /** Takes the totals so far, after each batch. */
  shouldClear(bytes: number, bits: number, full: boolean): boolean {
    const recent = this.#recent;
    recent.bytes = MEMORY * recent.bytes + bytes - this.#last.bytes;
    recent.bits = MEMORY * recent.bits + bits - this.#last.bits;
    this.#last = { bytes, bits };
    const average = (bits - this.#start.bits) / (bytes - this.#start.bytes);
    if (!full || recent.bits / recent.bytes <= Math.min(average, 8)) return false;
    this.#start = this.#last;
    this.#recent = { bytes: 0, bits: 0 };
    return true;
  }
}

/**
 * Welch's method. A phrase is the longest entry that matches, and is coded as its index alone; the phrase
 * and the next letter become an entry. With c entries, an index takes ceil(log c) bits after a full start.
 * After an escape or a delayed start, where the newest entry waits a step, it takes ceil(log(c - 1)).
 */
export function encodeLzw(
  input: Uint8Array,
  options: LzwOptions = {},
  context: CodecContext = {},
): Uint8Array {
  const writer = new PayloadWriter(input, context);
  const layout = layoutFor(input.length, writer.alphabetSize, options);
  const { capacity } = layout;
  const parser = new LzwParser(layout);
  const policy = new ClearingPolicy();
  // A trace takes one code at a time, to see where each phrase ends.
  const codes = new Int32Array(writer.tracing ? 1 : Math.min(BATCH, input.length));
  let count = 0;
  for (let position = 0; position < input.length; ) {
    const { size } = parser;
    let { read, written } = parser.parse(input.subarray(position), codes);
    const last = parser.finish();
    if (last !== undefined) codes[written++] = last;
    for (let index = 0; index < written; index++) {
      const code = codes[index];
      writer.bits.writeBits(Math.max(code, ESCAPE), indexBits(layout, size + index));
      if (code < 0) writer.writeLetter(~code);
    }
    if (writer.tracing) traceStep(writer, position, read, codes[0], parser.size > size ? size : undefined);
    position += read;
    count += written;
    if (count % BATCH !== 0 || position === input.length) continue;

    const clears = policy.shouldClear(position, writer.bits.position, parser.size === capacity);
    if (parser.size < capacity) continue;
    writer.bits.writeBits(Number(clears), 1);
    if (writer.tracing) writer.note(`the dictionary is full, and ${clears ? "starts again" : "is kept"}`);
    if (clears) parser.clear();
  }
  return writer.finish(count);
}

function traceStep(
  writer: PayloadWriter,
  position: number,
  length: number,
  code: number,
  added?: number,
): void {
  const symbols = writer.symbols(position, code < 0 ? 1 : length + 1);
  writer.phrase(position, length, {
    ...(code < 0 ? { index: ESCAPE, literals: 1 } : { index: code }),
    ...(added !== undefined && { entry: { index: added, symbols } }),
  });
}

/** Reverses `encodeLzw`, given the same options. */
export function decodeLzw(
  input: Uint8Array,
  options: LzwOptions = {},
  context: CodecContext = {},
): Uint8Array {
  const reader = new PayloadReader(input, context, 1);
  const layout = layoutFor(reader.length, reader.alphabetSize, options);
  const { reserved, capacity } = layout;
  const expander = new LzwExpander(layout);
  const output = new Uint8Array(reader.length + OVERRUN);
  let codes = new Int32Array(BATCH);
  let position = 0;
  for (let left = reader.counts[0]; left > 0; ) {
    if (left < BATCH) codes = codes.subarray(0, left);
    const { size } = expander;
    for (let index = 0; index < codes.length; index++) {
      const code = reader.bits.readBits(indexBits(layout, size + index));
      codes[index] = code < reserved ? ~reader.readLetter() : code;
    }
    const { read, written } = expander.expand(codes, output.subarray(position));
    if (read < codes.length) throw new CorruptDataError("the phrases overflow the length of the text.");
    position += written;
    left -= read;
    if (left > 0 && expander.size === capacity && reader.bits.readBits(1) === 1) expander.clear();
  }
  if (position < reader.length) throw new CorruptDataError("the phrases end before the text does.");
  reader.finish();
  return output.slice(0, position);
}
