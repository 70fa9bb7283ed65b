import { encodeVarint } from "@bitloom/bitio";
import { BadInputError, checkInteger, checkOptions, createRandom, isBytes } from "@bitloom/core";
import { huffmanLengths } from "@bitloom/entropy-coders";
import { primedState, STANDARD_MEMORY } from "./dictionary.js";
import { BARE_SIZE, writeDictionary } from "./dictionary-format.js";
import { encodeMessage } from "./forms.js";
import { KEEP, TALLY, WHOLE } from "./methods.js";
import { borrowBytes, type Message } from "./text.js";
import { ALPHABET_SIZES, defaultWordLengths, LONGEST_WORD } from "./word-lengths.js";

/** The options of `trainDictionary`. */
export interface TrainOptions {
  /** The most bytes in the dictionary, at least 1,024; 112,640 if absent. */
  readonly maxSize?: number;
}

const DEFAULT_MAX_SIZE = 112_640;
const LEAST_MAX_SIZE = 1024;
/** A longer sample is cut into excerpts, so that a few cannot fill the dictionary. */
const LONGEST_EXCERPT = 8192;
const LINE_FEED = 10;

// Loading a dictionary decodes its samples, so their number is bounded by that work as well as by their size. The
// unit is the time of a byte that `small` is sure of.
const MOST_WORK = 750_000;
const MIXED_BYTE_WORK = 8;
const SAMPLE_WORK = 30;
const MOST_EXCERPTS: number = MOST_WORK / SAMPLE_WORK;
/** With the primer, this still fits the history of `small`. */
const MOST_TEXT = 480_000;
/** The codes with no dictionary count as this many symbols, which matters when the samples are few. */
const PRIOR_WEIGHT = 64;

function* excerptsOf(sample: Uint8Array, longest: number): Generator<Uint8Array> {
  let start = 0;
  while (sample.length - start > longest) {
    // The model puts a line feed after each message, so one is the best place to cut.
    const line = sample.subarray(start, start + longest).lastIndexOf(LINE_FEED);
    const isAtLine = line >= longest / 2;
    yield sample.subarray(start, start + (isAtLine ? line : longest));
    start += isAtLine ? line + 1 : longest;
  }
  if (start < sample.length) yield sample.subarray(start);
}

/** As many as could ever fit, in an order that depends only on their number. Any first few are a fair draw. */
function shuffledExcerpts(samples: Iterable<Message>, longest: number): Uint8Array[] {
  if (typeof samples !== "object" || !samples?.[Symbol.iterator] || isBytes(samples))
    throw new BadInputError("the samples must be a list of messages, such as an array of strings.");
  const random = createRandom(1);
  const excerpts: Uint8Array[] = [];
  let index = 0;
  let count = 0;
  for (const sample of samples) {
    for (const excerpt of excerptsOf(borrowBytes(sample, `sample ${index++}`), longest)) {
      const place = random.below(++count);
      if (place >= MOST_EXCERPTS) continue;
      if (count <= MOST_EXCERPTS) excerpts.push(excerpts[place]);
      excerpts[place] = new Uint8Array(excerpt);
    }
  }
  if (excerpts.length > 0) return excerpts;
  throw new BadInputError(
    `${index === 0 ? "there are no samples" : "every sample is empty"}: nothing to train on.`,
  );
}

/** Codes excerpts as a session of `small`, for as long as they fit. */
function record(excerpts: readonly Uint8Array[], room: number): Uint8Array[] {
  const state = primedState("small", STANDARD_MEMORY, defaultWordLengths());
  const { countMixedBytes } = state.kernel.exports;
  const mixedBefore = countMixedBytes();
  const codes: Uint8Array[] = [];
  let size = 0;
  let text = 0;
  for (const excerpt of excerpts) {
    const code = encodeMessage(state, excerpt, KEEP, 0);
    size += encodeVarint(code.length).length + code.length;
    text += excerpt.length + 1;
    const work =
      text + MIXED_BYTE_WORK * ((countMixedBytes() - mixedBefore) | 0) + SAMPLE_WORK * codes.length;
    if (size > room || text > MOST_TEXT || work > MOST_WORK) break;
    codes.push(code);
  }
  return codes;
}

/** Fits the codes of `fast` to what it writes for each excerpt, given those before it. */
function fitWordLengths(excerpts: readonly Uint8Array[]): Uint8Array {
  const lengths = defaultWordLengths();
  const state = primedState("fast", STANDARD_MEMORY, lengths);
  const counts = new Uint32Array(
    state.kernel.bytes.buffer,
    state.kernel.exports.countsAddress(),
    4 * 256,
  ).fill(0);
  for (const [index, excerpt] of excerpts.entries()) {
    // The first ones have too little before them to be typical.
    if (index >= excerpts.length >> 2) state.encode(excerpt, WHOLE | TALLY);
    state.learn(excerpt, WHOLE);
  }
  let start = 0;
  for (const [code, size] of ALPHABET_SIZES.entries()) {
    const weights = Array.from(
      lengths.subarray(start, start + size),
      (length, symbol) => counts[256 * code + symbol] + PRIOR_WEIGHT / (1 << length),
    );
    lengths.set(huffmanLengths(weights, LONGEST_WORD), start);
    start += size;
  }
  return lengths;
}

/**
 * Makes a dictionary from typical messages. The same samples in the same order give the same bytes.
 *
 * @example const dictionary = trainDictionary(lines, { maxSize: 16_384 });
 */
export function trainDictionary(
  samples: Iterable<Message>,
  options: TrainOptions = {},
): Uint8Array<ArrayBuffer> {
  const { maxSize = DEFAULT_MAX_SIZE } = checkOptions(options, ["maxSize"]);
  const room = checkInteger("maxSize", maxSize, LEAST_MAX_SIZE, Number.MAX_SAFE_INTEGER) - BARE_SIZE;
  const excerpts = shuffledExcerpts(samples, Math.min(LONGEST_EXCERPT, Math.floor(room / 2)));
  const codes = record(excerpts, room);
  return writeDictionary({ codes, wordLengths: fitWordLengths(excerpts.slice(0, codes.length)) });
}
