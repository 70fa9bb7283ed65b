import { monotone } from "@bitloom/bitio";
import {
  type CodecContext,
  CorruptDataError,
  checkChoice,
  checkInteger,
  checkOptions,
  formatCount,
} from "@bitloom/core";
import { copyMatch } from "../../copy-match.js";
import { bitsFor, PayloadReader, PayloadWriter } from "../payload.js";
import { BenderWolf } from "./bender-wolf.js";
import { checkDistance } from "./distance.js";
import { MAX_WINDOW, MatchFinder } from "./match-finder.js";

export const LZ77_WINDOW = 65_535;

/** The options of `encodeLz77`, which `decodeLz77` must be given too. */
export interface Lz77Options {
  /** How far back a match may start, 2^24 at most. By default 65,535. */
  readonly window?: number;
  /** Whether a length is sent whole (`plain`, the default) or as its excess over the second best match. */
  readonly lengths?: "plain" | "bender-wolf";
}

function rivalsFor(text: Uint8Array, window: number, lengths: string): BenderWolf | undefined {
  checkInteger("the window", window, 1, MAX_WINDOW);
  checkChoice("the lengths", lengths, ["plain", "bender-wolf"]);
  return lengths === "plain" ? undefined : new BenderWolf(text, window);
}

/** A distance is 0, for no match, or reaches at most to the start of the text and of the window. */
function distanceBits(position: number, window: number): number {
  return bitsFor(Math.min(position, window) + 1);
}

/**
 * Ziv and Lempel's method of 1977. A phrase is the longest earlier match and one more letter, and is coded
 * as a triple: the distance, the phrase's length in the monotone code, and the letter.
 */
export function encodeLz77(
  input: Uint8Array,
  options: Lz77Options = {},
  context: CodecContext = {},
): Uint8Array {
  const { window = LZ77_WINDOW, lengths = "plain" } = checkOptions(options, ["window", "lengths"]);
  const writer = new PayloadWriter(input, context);
  const rivals = rivalsFor(input, window, lengths);
  const finder = new MatchFinder(input, window);
  for (let position = 0; position < input.length; ) {
    // The last phrase needs its letter too.
    const length = Math.min(finder.find(position), input.length - 1 - position);
    const excess = length > 0 ? rivals?.describe(position, finder.distance, length) : undefined;
    const distance = length > 0 ? (excess ?? finder).distance : 0;
    writer.bits.writeBits(distance, distanceBits(position, window));
    if (excess) BenderWolf.write(writer, excess);
    else monotone.write(writer.bits, length + 1);
    writer.writeLetter(input[position + length]);
    if (writer.tracing) writer.phrase(position, length + 1, { literals: 1, ...(length > 0 && { distance }) });
    position += length + 1;
  }
  return writer.finish();
}

/** Reverses `encodeLz77`, given the same options. */
export function decodeLz77(
  input: Uint8Array,
  options: Lz77Options = {},
  context: CodecContext = {},
): Uint8Array {
  const { window = LZ77_WINDOW, lengths = "plain" } = checkOptions(options, ["window", "lengths"]);
  const reader = new PayloadReader(input, context);
  const output = new Uint8Array(reader.length);
  const rivals = rivalsFor(output, window, lengths);
  for (let position = 0; position < output.length; ) {
    const distance = reader.bits.readBits(distanceBits(position, window));
    checkDistance(position, distance, window);
    const length =
      rivals && distance > 0 ? rivals.read(reader, position, distance) : reader.readLength(monotone) - 1;
    if (length > 0 !== distance > 0) {
      throw new CorruptDataError(
        `the phrase at byte ${formatCount(position)} has only one of a distance and a length.`,
      );
    }
    reader.checkFits(position, length + 1);
    copyMatch(output, position, distance, length);
    output[position + length] = reader.readLetter();
    position += length + 1;
  }
  reader.finish();
  return output;
}
