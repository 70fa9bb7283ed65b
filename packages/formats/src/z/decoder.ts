import { LsbBitReader } from "@bitloom/bitio";
import { type ByteQueue, CorruptDataError, UnsupportedError } from "@bitloom/core";
import {
  type Coder,
  type Coding,
  cutShort,
  type DecodeOptions,
  damaged,
  expectMagic,
  type Waiting,
} from "@bitloom/core/coders";
import { LzwExpander } from "@bitloom/universal";
import {
  BITS_MASK,
  CLEAR,
  codesOfWidth,
  GROUP_SIZE,
  HAS_CLEAR,
  LETTERS,
  MAGIC,
  MAX_BITS,
  MIN_BITS,
  RESERVED_MASK,
} from "./layout.js";
import { examineNineBits, SAMPLE_SIZE } from "./nine-bits.js";

/** The header of a .Z file. */
export interface ZHeader {
  /** The bits in the widest code. */
  readonly bits: number;
  /** Set for 9-bit data that is right if ncompress 5.1 or later wrote it, and may not be if an earlier one did. */
  readonly doubtful?: boolean;
}

/** What the .Z decoders take. */
export interface ZDecodeOptions extends DecodeOptions {
  /** Receives the header, before any data. */
  readonly onHeader?: (header: ZHeader) => void;
}

/** Longer than any phrase. */
const PIECE_SIZE = 262_144;
/** The most codes to unpack at once: a multiple of the group size. */
const BATCH_SIZE = 32_768;

function* readFlags(queue: ByteQueue): Waiting<{ bits: number; hasClear: boolean }> {
  yield* expectMagic(queue, ".Z", MAGIC);
  if (!(yield* queue.waitFor(MAGIC.length + 1))) throw cutShort(".Z", queue);
  const flags = queue.take(MAGIC.length + 1)[MAGIC.length];
  const bits = flags & BITS_MASK;
  if (flags & RESERVED_MASK || bits < MIN_BITS)
    throw damaged(".Z", queue.position, "the flags are not valid");
  if (bits > MAX_BITS)
    throw new UnsupportedError(`the .Z data has codes of ${bits} bits, and 16 is the most.`);
  return { bits, hasClear: (flags & HAS_CLEAR) !== 0 };
}

/**
 * Unpacks whole groups into `codes`, or at the end of the input what there is, and skips any padding.
 * It stops at the code `clear`, which it does not count.
 */
function unpack(
  queue: ByteQueue,
  width: number,
  clear: number,
  codes: Int32Array,
): { count: number; cleared: boolean } {
  const { bytes, ended } = queue;
  const present = ended
    ? Math.floor((8 * bytes.length) / width)
    : GROUP_SIZE * Math.floor(bytes.length / width);
  const most = Math.min(present, codes.length);
  const reader = new LsbBitReader(bytes);
  let count = 0;
  for (; count < most; count++) {
    const code = reader.readBits(width);
    if (code === clear) break;
    codes[count] = code;
  }
  const cleared = count < most;
  const exhausted = ended && !cleared && count < codes.length;
  // An encoder fills its last byte with zeros, so anything else is the start of a code that was cut.
  if (exhausted && reader.peekBits(width) !== 0) throw cutShort(".Z", queue);
  queue.take(exhausted ? bytes.length : width * Math.ceil(reader.position / width / GROUP_SIZE));
  return { count, cleared };
}

/** The widest code is what the header says, except that some encoders go on to 10 bits where it says 9. */
function* findWidest(
  queue: ByteQueue,
  bits: number,
  hasClear: boolean,
): Waiting<{ widest: number; doubtful: boolean }> {
  // Only the oldest encoders have no clear code, and they all go on.
  if (bits > MIN_BITS || !hasClear) return { widest: Math.max(bits, MIN_BITS + 1), doubtful: false };
  const hasMore = yield* queue.waitFor(SAMPLE_SIZE + 1);
  return examineNineBits(queue.bytes.subarray(0, SAMPLE_SIZE), !hasMore);
}

function* decodeCodes(queue: ByteQueue, bits: number, widest: number, hasClear: boolean): Coding {
  const reserved = hasClear ? 1 : 0;
  const expander = new LzwExpander({ letters: LETTERS, reserved, capacity: 2 ** bits });
  const codes = new Int32Array(BATCH_SIZE);
  const piece = new Uint8Array(PIECE_SIZE);
  let filled = 0;
  const codesAt = (width: number): number =>
    width < widest ? codesOfWidth(width, LETTERS + reserved) : Number.POSITIVE_INFINITY;
  let width = MIN_BITS;
  let untilWider = codesAt(width);
  let cleared = false;

  for (;;) {
    if (filled > 0 && queue.length < width) {
      yield piece.slice(0, filled);
      filled = 0;
    }
    if (!(yield* queue.waitFor(width)) && queue.length === 0) break;
    const batch = unpack(
      queue,
      width,
      hasClear ? CLEAR : -1,
      codes.subarray(0, Math.min(untilWider, BATCH_SIZE)),
    );
    for (let done = 0; ; ) {
      const { read, written } = expand(
        expander,
        codes.subarray(done, batch.count),
        piece.subarray(filled),
        queue,
      );
      done += read;
      filled += written;
      if (done === batch.count) break;
      yield piece.slice(0, filled);
      filled = 0;
    }
    cleared = batch.cleared;
    untilWider -= batch.count;
    if (cleared) expander.clear();
    if (cleared || untilWider === 0) {
      width = cleared ? MIN_BITS : width + 1;
      untilWider = codesAt(width);
    }
  }
  // An encoder clears its dictionary only when it has more to say.
  if (cleared) throw cutShort(".Z", queue);
}

function expand(
  expander: LzwExpander,
  codes: Int32Array,
  output: Uint8Array,
  queue: ByteQueue,
): { read: number; written: number } {
  try {
    return expander.expand(codes, output);
  } catch (error) {
    if (!(error instanceof CorruptDataError)) throw error;
    throw damaged(".Z", queue.position, "a code is not in the dictionary");
  }
}

export function zDecoder(options: ZDecodeOptions): Coder {
  return function* (queue: ByteQueue): Coding {
    const { bits, hasClear } = yield* readFlags(queue);
    const { widest, doubtful } = yield* findWidest(queue, bits, hasClear);
    options.onHeader?.(doubtful ? { bits, doubtful } : { bits });
    yield* decodeCodes(queue, bits, widest, hasClear);
  };
}
