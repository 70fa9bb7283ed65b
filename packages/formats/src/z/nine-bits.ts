// Once a dictionary of 9 bits is full, compress up to 4.1 widens its codes to 10 bits, and ncompress 5.1 keeps them at 9.
// The header is the same, so the start of the file is read both ways. ncompress 4.2 to 5.0 keep them at 9 too, but make
// one entry too many, whose code 512 comes out as a 0 and sets the lowest bit of the next code. Nothing can read that.
import { LsbBitReader } from "@bitloom/bitio";
import { CorruptDataError, UnsupportedError } from "@bitloom/core";
import { CLEAR, codesOfWidth, GROUP_SIZE, LETTERS, MIN_BITS } from "./layout.js";

/** How much of a file is looked at. */
export const SAMPLE_SIZE: number = 262_144;

const WIDE = MIN_BITS + 1;
const CAPACITY = 2 ** MIN_BITS;
const FIRST_ENTRY = LETTERS + 1;
const CODES_TO_FILL = codesOfWidth(MIN_BITS, FIRST_ENTRY);
/** Codes of 9 bits pass for codes of 10 with a chance of 2 to the minus this, at most. */
const CONVINCING_BITS = 12;
const NONE = -1;
const TEXT_CONTROLS: readonly number[] = [..."\t\n\f\r\x1b"].map((letter) => letter.charCodeAt(0));

/** What a file looks like if a full dictionary's codes have a certain width. */
interface Reading {
  /** The codes that came while the dictionary was full, as far as they were valid. */
  readonly late: number[];
  /** Whether an encoder can have written it: each code is known, each phrase the longest, and the end is clean. */
  plausible: boolean;
  /** Whether some 0 may be the code 512, with no proof that the encoder lacks that entry. */
  doubtful: boolean;
  /** Whether it starts as text and has no 0 that is surely a letter, so that a doubtful one hardly is. */
  isText: boolean;
}

function read(bytes: Uint8Array, isWhole: boolean, fullWidth: number): Reading {
  const reading: Reading = { late: [], plausible: true, doubtful: false, isText: true };
  const reader = new LsbBitReader(bytes);
  const initials = Uint8Array.from({ length: CAPACITY }, (_, code) => code);
  /** Each entry, as its prefix's code and its last letter. */
  const entries = new Set<number>();
  let [count, earlier, previous, extraEntry] = [0, NONE, NONE, NONE];
  let lacksExtraEntry = false;

  for (;;) {
    const width = count < CODES_TO_FILL ? MIN_BITS : fullWidth;
    const left = 8 * bytes.length - reader.position;
    if (left < width) {
      if (isWhole && (left >= 8 || reader.peekBits(width) !== 0)) reading.plausible = false;
      break;
    }
    const code = reader.readBits(width);
    if (code >= Math.min(CAPACITY, LETTERS + 1 + count)) return { ...reading, plausible: false };
    if (count++ >= CODES_TO_FILL) reading.late.push(code);
    if (code === CLEAR) {
      for (; count % GROUP_SIZE !== 0 && reader.position + width <= 8 * bytes.length; count++)
        reader.readBits(width);
      entries.clear();
      [count, previous, extraEntry] = [0, NONE, NONE];
      continue;
    }

    const entry = FIRST_ENTRY + count - 2;
    if (previous !== NONE) {
      if (entry < CAPACITY) initials[entry] = initials[previous];
      const pair = previous * LETTERS + initials[code];
      if (entries.has(pair)) reading.plausible = false;
      if (entry < CAPACITY) entries.add(pair);
      else if (entry === CAPACITY) extraEntry = code === 0 ? NONE : pair;
      // A 0 may stand for that entry, and have changed the code after it, so it proves nothing.
      else if (pair === extraEntry && ![earlier, previous, code].includes(0)) lacksExtraEntry = true;
      const isControl = previous < " ".charCodeAt(0) && !TEXT_CONTROLS.includes(previous);
      if (previous === 0 && entry > CAPACITY && code % 2 === 1) reading.doubtful = true;
      else if (previous === 0 || (isControl && entry <= CAPACITY)) reading.isText = false;
    }
    [earlier, previous] = [previous, code];
  }
  reading.doubtful &&= !lacksExtraEntry;
  return reading;
}

/** How unlikely it is, in bits, that the top bits of so many codes are all 0 by chance, given the rest of their bits. */
function surprise(codes: readonly number[]): number {
  const ones = codes.reduce((sum, code) => sum + code.toString(2).replaceAll("0", "").length, 0);
  return ones === 0 ? 0 : -codes.length * Math.log2(1 - ones / (WIDE * codes.length));
}

/**
 * The width of the codes that follow a full dictionary of 9 bits, and whether a faulty encoder may have written them.
 *
 * @param bytes the start of the codes, up to `SAMPLE_SIZE` bytes
 */
export function examineNineBits(bytes: Uint8Array, isWhole: boolean): { widest: number; doubtful: boolean } {
  const widening = { widest: WIDE, doubtful: false };
  const wide = read(bytes, isWhole, WIDE);
  if (surprise(wide.late) >= CONVINCING_BITS) return widening;
  const narrow = read(bytes, isWhole, MIN_BITS);
  if (String(wide.late) === String(narrow.late))
    return { widest: wide.plausible || !narrow.plausible ? WIDE : MIN_BITS, doubtful: false };
  if (wide.plausible && narrow.plausible) {
    throw new UnsupportedError(
      "this .Z data of 9 bits reads in two ways, and does not show which is meant. " +
        "If ncompress 5.1 or later wrote it, restore it with that; otherwise with gzip -d.",
    );
  }
  if (wide.plausible) return widening;
  if (narrow.plausible && !(narrow.doubtful && narrow.isText))
    return { widest: MIN_BITS, doubtful: narrow.doubtful };
  throw new CorruptDataError(
    "the .Z data is damaged: its codes make no sense at 9 bits or at 10. " +
      "ncompress 4.2 to 5.0 write such files with -b 9, and cannot read them.",
  );
}
