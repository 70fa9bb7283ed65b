/**
 * How the command and the playground take samples from files, and hold some back to try a dictionary on.
 *
 * @internal
 * @module
 */
import { BadInputError } from "@bitloom/core";

/** One sample in this many is held back, or fewer if they would add up to more than `MOST_BYTES`. */
const STRIDE = 10;
const MOST_BYTES = 1_000_000;
/** Only the start of a longer sample is measured. */
const LONGEST = 262_144;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const UTF_8_MARK = [0xef, 0xbb, 0xbf];
const UTF_16_MARKS = [
  [0xff, 0xfe],
  [0xfe, 0xff],
];

function startsWith(bytes: Uint8Array, mark: readonly number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/** Refuses a file whose line ends are not single bytes. */
export function assertLines(file: Uint8Array): void {
  if (UTF_16_MARKS.some((mark) => startsWith(file, mark)))
    throw new BadInputError("UTF-16 or UTF-32 text cannot be split into lines. Convert it to UTF-8 first.");
}

/** The lines that are not empty, without their ends or a byte-order mark. */
function* linesOf(file: Uint8Array): Generator<Uint8Array> {
  const separator = file.includes(LINE_FEED) ? LINE_FEED : CARRIAGE_RETURN;
  for (let start = startsWith(file, UTF_8_MARK) ? UTF_8_MARK.length : 0; start < file.length; ) {
    const found = file.indexOf(separator, start);
    const next = found < 0 ? file.length : found;
    const end = file[next - 1] === CARRIAGE_RETURN ? next - 1 : next;
    if (end > start) yield file.subarray(start, end);
    start = next + 1;
  }
}

/** The files that are not empty, or their lines. It can be gone through many times, and holds no list of them. */
export function samplesOf(files: readonly Uint8Array[], lines: boolean | undefined): Iterable<Uint8Array> {
  return {
    *[Symbol.iterator]() {
      for (const file of files) {
        if (lines) yield* linesOf(file);
        else if (file.length > 0) yield file;
      }
    },
  };
}

/** Parts `count` samples, at least two and with `bytes` in all, into those to train on and those to try. */
export function holdBack(
  samples: Iterable<Uint8Array>,
  count: number,
  bytes: number,
): { training: Iterable<Uint8Array>; heldBack: Uint8Array[] } {
  const stride = Math.min(count, Math.max(STRIDE, Math.ceil(bytes / MOST_BYTES)));
  function* select(isHeld: boolean): Generator<Uint8Array> {
    let index = 0;
    for (const sample of samples) if ((++index % stride === 0) === isHeld) yield sample;
  }
  return {
    training: select(false),
    heldBack: Array.from(select(true), (sample) => sample.subarray(0, LONGEST)),
  };
}
