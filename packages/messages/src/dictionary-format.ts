// A dictionary is the prefix codes of `fast`, and some samples as a session of `small` coded them. Decoding those
// gives `small` its trained state and `fast` its text. docs/formats/messages.md specifies it.
import { decodeVarint, encodeVarint, xxHash32 } from "@bitloom/bitio";
import {
  assertBytes,
  CorruptDataError,
  concatBytes,
  TruncatedDataError,
  UnsupportedError,
} from "@bitloom/core";
import { areCodesComplete, SYMBOL_COUNT } from "./word-lengths.js";

const MAGIC = [0x89, 0x42, 0x4c, 0x44];
const VERSION = 1;
const VERSION_AT = 4;
const LENGTHS_AT = 5;
const SAMPLES_AT: number = LENGTHS_AT + SYMBOL_COUNT / 2;
const CHECKSUM_SIZE = 4;
/** The size of a dictionary without its samples. */
export const BARE_SIZE: number = SAMPLES_AT + CHECKSUM_SIZE;
/** The most bytes in all of a dictionary's samples, which bounds the work that one can ask for. */
export const MAX_TEXT_SIZE: number = 1_048_576;

export interface DictionaryContents {
  readonly wordLengths: Uint8Array;
  /** The code of each sample. */
  readonly codes: readonly Uint8Array[];
}

export function damagedDictionary(cause?: unknown): CorruptDataError {
  return new CorruptDataError("the dictionary is damaged or cut short. Restore it from a copy.", { cause });
}

/**
 * Checks a dictionary's format, version and checksum, without the cost of loading it.
 *
 * @returns its checksum, which tells it from other dictionaries
 */
export function checkDictionary(dictionary: Uint8Array): number {
  assertBytes(dictionary, "the dictionary");
  if (MAGIC.some((byte, index) => dictionary[index] !== byte)) {
    throw new CorruptDataError(
      "the dictionary is not one of Bitloom's. Make one with trainDictionary or `bitloom train`.",
    );
  }
  if (dictionary[VERSION_AT] > VERSION) {
    throw new UnsupportedError(
      `the dictionary has version ${dictionary[VERSION_AT]}, so it is damaged or needs a newer Bitloom.`,
    );
  }
  if (dictionary.length < BARE_SIZE) throw new TruncatedDataError("the dictionary is cut short.");
  const end = dictionary.length - CHECKSUM_SIZE;
  const checksum = new DataView(dictionary.buffer, dictionary.byteOffset).getUint32(end, true);
  if (dictionary[VERSION_AT] !== VERSION || checksum !== xxHash32(dictionary, 0, 0, end))
    throw damagedDictionary();
  return checksum;
}

/** Takes apart a dictionary that has passed `checkDictionary`. */
export function readDictionary(dictionary: Uint8Array): DictionaryContents {
  const wordLengths = new Uint8Array(SYMBOL_COUNT).map(
    (_, symbol) => (dictionary[LENGTHS_AT + (symbol >> 1)] >> (4 * (symbol & 1))) & 15,
  );
  const last = dictionary.length - CHECKSUM_SIZE;
  const codes: Uint8Array[] = [];
  let offset = SAMPLES_AT;
  while (offset < last && codes.length < MAX_TEXT_SIZE) {
    const { value, end } = decodeVarint(dictionary, offset);
    offset = end + value;
    codes.push(dictionary.subarray(end, offset));
  }
  if (offset !== last || !areCodesComplete(wordLengths)) throw damagedDictionary();
  return { wordLengths, codes };
}

export function writeDictionary({ wordLengths, codes }: DictionaryContents): Uint8Array<ArrayBuffer> {
  const dictionary = concatBytes([
    Uint8Array.of(...MAGIC, VERSION),
    new Uint8Array(SYMBOL_COUNT / 2).map(
      (_, pair) => wordLengths[2 * pair] | (wordLengths[2 * pair + 1] << 4),
    ),
    ...codes.flatMap((code) => [encodeVarint(code.length), code]),
    new Uint8Array(CHECKSUM_SIZE),
  ]);
  const end = dictionary.length - CHECKSUM_SIZE;
  new DataView(dictionary.buffer).setUint32(end, xxHash32(dictionary, 0, 0, end), true);
  return dictionary;
}
