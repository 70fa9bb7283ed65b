import { type IntegerCode, integerCode } from "@bitloom/bitio";
import { type CodecContext, checkChoice, checkInteger, checkOptions } from "@bitloom/core";
import { copyMatch } from "../../copy-match.js";
import { bitsFor, PayloadReader, PayloadWriter } from "../payload.js";
import { checkDistance } from "./distance.js";
import { MAX_WINDOW, MatchFinder } from "./match-finder.js";

export const LZSS_WINDOW = 4096;
export const MAX_SHORTEST = 32;
export const LENGTH_CODES = [
  "monotone",
  "levenshtein-positive",
  "levenshtein-simplified",
  "elias-gamma",
  "elias-delta",
  "elias-omega",
  "fibonacci",
] as const;

/** The options of `encodeLzss`, which `decodeLzss` must be given too. */
export interface LzssOptions {
  /** How far back a match may start, 2^24 at most. By default 4,096. */
  readonly window?: number;
  /** The shortest match that is copied. By default 1, as in the textbook; 3 makes smaller files. */
  readonly shortest?: number;
  /** The integer code of the lengths, in which the shortest is 1. By default `monotone`. */
  readonly code?: (typeof LENGTH_CODES)[number];
}

function settle(options: LzssOptions): { window: number; shortest: number; lengths: IntegerCode } {
  const {
    window = LZSS_WINDOW,
    shortest = 1,
    code = "monotone",
  } = checkOptions(options, ["window", "shortest", "code"]);
  checkInteger("the window", window, 1, MAX_WINDOW);
  checkInteger("the shortest match", shortest, 1, MAX_SHORTEST);
  return { window, shortest, lengths: integerCode(checkChoice("the code", code, LENGTH_CODES)) };
}

/**
 * The sliding window with flags (Storer and Szymanski). A phrase is a 1, the distance less one in
 * ceil(log window) bits and the length in an integer code; or a 0 and a letter.
 */
export function encodeLzss(
  input: Uint8Array,
  options: LzssOptions = {},
  context: CodecContext = {},
): Uint8Array {
  const { window, shortest, lengths } = settle(options);
  const writer = new PayloadWriter(input, context);
  const finder = new MatchFinder(input, window);
  for (let position = 0; position < input.length; ) {
    const length = finder.find(position);
    writer.bits.writeBits(length >= shortest ? 1 : 0, 1);
    if (length >= shortest) {
      writer.bits.writeBits(finder.distance - 1, bitsFor(window));
      lengths.write(writer.bits, length - shortest + 1);
      if (writer.tracing) writer.phrase(position, length, { distance: finder.distance });
      position += length;
    } else {
      writer.writeLetter(input[position]);
      if (writer.tracing) writer.phrase(position, 1, { literals: 1 });
      position++;
    }
  }
  return writer.finish();
}

/** Reverses `encodeLzss`, given the same options. */
export function decodeLzss(
  input: Uint8Array,
  options: LzssOptions = {},
  context: CodecContext = {},
): Uint8Array {
  const { window, shortest, lengths } = settle(options);
  const reader = new PayloadReader(input, context);
  const output = new Uint8Array(reader.length);
  for (let position = 0; position < output.length; ) {
    if (reader.bits.readBits(1) === 0) {
      output[position++] = reader.readLetter();
      continue;
    }
    const distance = reader.bits.readBits(bitsFor(window)) + 1;
    checkDistance(position, distance, window);
    const length = reader.readLength(lengths) + shortest - 1;
    reader.checkFits(position, length);
    copyMatch(output, position, distance, length);
    position += length;
  }
  reader.finish();
  return output;
}
