// Fiala and Greene's method. A copy starts where an earlier literal or copy did, so it is named by counting
// those starts and not bytes. Each step begins with a number in the exponential Golomb code of order 2:
// - 0 announces a run of literals: its length in the monotone code, then the letters;
// - any other is the length of a copy less one. The count of starts to go back over follows.
// Only a copy of three letters or more ends a run, so after a run the number is that length less three.

import { expGolomb, monotone } from "@bitloom/bitio";
import { type CodecContext, CorruptDataError, checkInteger, checkOptions, formatCount } from "@bitloom/core";
import { copyMatch } from "../../copy-match.js";
import { bitsFor, PayloadReader, PayloadWriter } from "../payload.js";
import { MAX_WINDOW, MatchFinder } from "./match-finder.js";

export const LZFG_WINDOW = 65_536;
const SHORTEST = 2;
const SHORTEST_AFTER_RUN = 3;

/** The options of `encodeLzfg`, which `decodeLzfg` must be given too. */
export interface LzfgOptions {
  /** How many bytes back a copy may start, 2^24 at most. By default 65,536. */
  readonly window?: number;
}

/** The positions at which literals and copies have started, in order. */
class Starts {
  readonly positions: Int32Array;
  count = 0;
  readonly #window: number;
  #oldest = 0;

  constructor(length: number, window: number) {
    checkInteger("the window", window, 1, MAX_WINDOW);
    this.positions = new Int32Array(length);
    this.#window = window;
  }

  add(position: number): void {
    this.positions[this.count++] = position;
  }

  /** How many lie in the window before a position. */
  inReach(position: number): number {
    while (this.#oldest < this.count && this.positions[this.#oldest] < position - this.#window)
      this.#oldest++;
    return this.count - this.#oldest;
  }
}

/** Codes runs of literals, and copies that start where an earlier phrase started. */
export function encodeLzfg(
  input: Uint8Array,
  options: LzfgOptions = {},
  context: CodecContext = {},
): Uint8Array {
  const { window = LZFG_WINDOW } = checkOptions(options, ["window"]);
  const writer = new PayloadWriter(input, context);
  const starts = new Starts(input.length, window);
  const ordinals = new Int32Array(input.length);
  const finder = new MatchFinder(input, window, "admitted");
  const lengths = expGolomb(2);
  const begin = (position: number): void => {
    ordinals[position] = starts.count;
    starts.add(position);
    finder.admit(position);
  };

  for (let position = 0; position < input.length; ) {
    let length = finder.find(position);
    const run = position;
    if (length < SHORTEST) {
      do begin(position++);
      while (position < input.length && finder.find(position) < SHORTEST_AFTER_RUN);
      lengths.write(writer.bits, 0);
      monotone.write(writer.bits, position - run);
      for (let index = run; index < position; index++) writer.writeLetter(input[index]);
      if (writer.tracing) writer.phrase(run, position - run, { literals: position - run });
      if (position === input.length) break;
      length = finder.find(position);
    }
    const { distance } = finder;
    lengths.write(writer.bits, position > run ? length - SHORTEST_AFTER_RUN : length - SHORTEST + 1);
    writer.bits.writeBits(
      starts.count - 1 - ordinals[position - distance],
      bitsFor(starts.inReach(position)),
    );
    if (writer.tracing) writer.phrase(position, length, { distance });
    begin(position);
    position += length;
  }
  return writer.finish();
}

/** Reverses `encodeLzfg`, given the same options. */
export function decodeLzfg(
  input: Uint8Array,
  options: LzfgOptions = {},
  context: CodecContext = {},
): Uint8Array {
  const { window = LZFG_WINDOW } = checkOptions(options, ["window"]);
  const reader = new PayloadReader(input, context);
  const output = new Uint8Array(reader.length);
  const starts = new Starts(output.length, window);
  const lengths = expGolomb(2);
  for (let position = 0; position < output.length; ) {
    let length = reader.readLength(lengths) + SHORTEST - 1;
    if (length < SHORTEST) {
      const run = reader.readLength(monotone);
      reader.checkFits(position, run);
      for (const end = position + run; position < end; starts.add(position++))
        output[position] = reader.readLetter();
      if (position === output.length) break;
      length = reader.readLength(lengths) + SHORTEST_AFTER_RUN;
    }
    const inReach = starts.inReach(position);
    const back = reader.bits.readBits(bitsFor(inReach));
    if (back >= inReach) {
      throw new CorruptDataError(
        `the copy at byte ${formatCount(position)} starts before the first phrase in reach.`,
      );
    }
    reader.checkFits(position, length);
    copyMatch(output, position, position - starts.positions[starts.count - 1 - back], length);
    starts.add(position);
    position += length;
  }
  reader.finish();
  return output;
}
