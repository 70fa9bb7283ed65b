import { ByteReader, ByteWriter } from "@bitloom/bitio";
import {
  assertBytes,
  type CodecContext,
  CorruptDataError,
  checkChoice,
  checkInteger,
  checkOptions,
  checkOutputSize,
  formatCount,
  LimitExceededError,
  type TraceSink,
} from "@bitloom/core";
import { bitsFor, fromBytes, logOf, MixedRadix, toBytes } from "./big-number.js";
import { COMPOSITION_CODES, type CompositionCode } from "./composition.js";
import { compositionOf, countWords, rankWord, unrankWord } from "./ranking.js";

/** The options of `encodeEnumerative`, which `decodeEnumerative` must be given too. */
export interface EnumerativeOptions {
  /** Sends the composition as its rank among all, or by default as sorted counts and their letters. */
  readonly composition?: "rank" | "sorted";
}

export const ENUMERATIVE_BLOCK_LIMIT: number = 16_384;
/** Longer numbers are not spelt out in a trace. */
const SHOWN_BITS = 256;

function readOptions(
  options: EnumerativeOptions,
  { alphabetSize = 256 }: CodecContext,
): [CompositionCode, number] {
  const { composition = "sorted" } = checkOptions(options, ["composition"]);
  checkChoice("composition", composition, ["rank", "sorted"]);
  return [COMPOSITION_CODES[composition], checkInteger("alphabetSize", alphabetSize, 1, 256)];
}

/**
 * Fitingof's enumerative code: how often each letter occurs, then the rank of the word among all words with
 * those letters. It takes at most 16,384 bytes.
 */
export function encodeEnumerative(
  input: Uint8Array,
  options: EnumerativeOptions = {},
  context: CodecContext = {},
): Uint8Array {
  assertBytes(input);
  const [code, alphabetSize] = readOptions(options, context);
  if (input.length > ENUMERATIVE_BLOCK_LIMIT) {
    throw new LimitExceededError(
      `enumerative takes at most ${formatCount(ENUMERATIVE_BLOCK_LIMIT)} bytes at a time, not ` +
        `${formatCount(input.length)}. The .blm format cuts larger input into blocks.`,
    );
  }
  const counts = compositionOf(input, alphabetSize);
  const number = new MixedRadix();
  code.put(number, counts, input.length, context.trace);
  const [rank, words] = [rankWord(input), countWords(counts)];
  if (context.trace) traceParts(context.trace, number.range, rank, words);
  number.put(rank, words);
  const payload = new Uint8Array(sizeFor(number.range));
  payload.set(toBytes(number.value));
  return new ByteWriter().writeVarint(input.length).writeBytes(payload).toBytes();
}

/** Reverses `encodeEnumerative`, given the same options. */
export function decodeEnumerative(
  input: Uint8Array,
  options: EnumerativeOptions = {},
  context: CodecContext = {},
): Uint8Array {
  assertBytes(input);
  const [code, alphabetSize] = readOptions(options, context);
  const reader = new ByteReader(input);
  const length = reader.readVarint();
  checkOutputSize(length, context.maxOutput);
  // The word takes at most a byte a letter, and its composition at most three for each letter of the alphabet.
  if (length > ENUMERATIVE_BLOCK_LIMIT || reader.remaining > length + 3 * alphabetSize) {
    throw new CorruptDataError("the enumerative code is longer than any that its encoder writes.");
  }
  const payload = reader.readBytes();
  const number = new MixedRadix(fromBytes(payload));
  const counts = code.take(number, length, alphabetSize);
  const rank = number.take(countWords(counts));
  if (number.value !== 0n || payload.length !== sizeFor(number.range)) {
    throw new CorruptDataError(
      "the enumerative code is cut or damaged: its rank does not fit its composition.",
    );
  }
  return Uint8Array.from(unrankWord(rank, counts));
}

function sizeFor(range: bigint): number {
  return Math.ceil(bitsFor(range) / 8);
}

/** Counts whole bits for each of the two parts, as a textbook does. */
function traceParts(trace: TraceSink, compositions: bigint, rank: bigint, words: bigint): void {
  const whole = bitsFor(compositions);
  trace({
    kind: "note",
    text: `the composition, rounded up to ${whole} bits`,
    bits: whole - logOf(compositions),
  });
  const bits = bitsFor(words);
  const text =
    bits > SHOWN_BITS
      ? "the rank of the word among those with its composition"
      : `the word, number ${rank} of ${words}`;
  trace({ kind: "note", text, bits });
}
