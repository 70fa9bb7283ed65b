// The quick coder for the output of the Burrows-Wheeler transform. A run is its byte and its length, and takes about
// three steps of eight outcomes each, where runmix takes seven or eight binary decisions.

import { distanceClass, measureRun, pushRecent } from "../shared/runs";
import { codeByte, PAST_BITS, resetBytes } from "./bytes";
import { isExhausted, narrow, peek, startCoder } from "./coder";
import { chooseDepths } from "./depths";
import { codeClass, resetLengths } from "./lengths";
import { ditherOf, LAST_OUTCOME } from "./step";
import { buildTree, DEPTHS, MAX_DEPTH } from "./tree";

export { finishEncoder, isFinished } from "./coder";

const DEPTH_BITS: u64 = 2;
/** The pace is set anew after this many runs. */
const BATCH: i32 = 1024;
/** The pace is the least, plus `YOUTH` over the count of batches so far and `YOUTH_DELAY`. */
const LEAST_PACE: i32 = 2;
const YOUTH: i32 = 160;
const YOUTH_DELAY: i32 = 16;

/** From class 7 on, the length less `LONG_BIAS` has its top bit at the class less `CLASS_BIAS`. The other bits follow. */
const LONG_BIAS: i32 = 4;
const CLASS_BIAS: i32 = 5;
/** In contexts, a length counts by its grade of 3 bits. */
// biome-ignore format: one entry for each class
const GRADES: usize = memory.data<u8>([0, 1, 2, 3, 3, 4, 4, 5, 6, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7]);
/** Means of grades count to 1,024, and move by these shifts of their distance from a new grade. */
const MEAN_PER_GRADE: i32 = 146;
const OWN_MEAN_SHIFT: i32 = 2;
const MEAN_SHIFT: i32 = 3;
const GRADE_BITS: i32 = 3;
const GRADE_MASK: i32 = (1 << GRADE_BITS) - 1;
const DISTANCE_BITS: i32 = 2;
const MEAN_BITS: i32 = 10;
// Contexts keep only the top bits of a mean.
const OWN_MEAN_CONTEXT_BITS: i32 = 5;
const MEAN_CONTEXT_BITS: i32 = 4;
/** Of the count of a byte's runs in the window. */
const SHARE_BITS: i32 = 4;

/** For each byte, the mean grade of its runs, above the grade of its last. */
const HABITS: usize = memory.data(256 * 2, 2);
const WINDOW: usize = memory.data(16, 16);

let batches = 0;
let savedPast = 0;
let savedMean = 0;

/** Codes a batch of runs. Returns where it stopped, which is past `end` if a decoded run does not fit. */
// @inline
function codeBatch(start: usize, end: usize, decoding: bool): usize {
  const pace = i16x8.splat(i16(LEAST_PACE + YOUTH / (batches++ + YOUTH_DELAY)));
  let next = start;
  // The bytes of the last 16 runs; the distance classes of the last two, above the grade of the last; the mean grade.
  let window = v128.load(WINDOW);
  let past = savedPast;
  let mean = savedMean;
  for (let runs = 0; runs < BATCH && next < end; runs++) {
    const dither = ditherOf(runs);
    const last = i32(i8x16.extract_lane_u(window, 0));
    const second = i32(i8x16.extract_lane_u(window, 1));
    const byte = codeByte(decoding ? 0 : load<u8>(next), last, second, past, pace, dither, decoding);
    const copies = i8x16.splat(i8(byte));
    const earlier = i8x16.bitmask(i8x16.eq(window, copies));
    const distance = distanceClass(earlier);
    window = pushRecent(window, copies);

    let length = decoding ? 0 : measureRun(next, end, copies);
    const known = select(length - 1, 31 + CLASS_BIAS - clz(length - LONG_BIAS), length <= LAST_OUTCOME);
    const habits = i32(load<u16>(usize(byte) << 1, HABITS));
    let ownMean = habits >> GRADE_BITS;
    const ownGrades =
      ((ownMean >> (MEAN_BITS - OWN_MEAN_CONTEXT_BITS)) << GRADE_BITS) | (habits & GRADE_MASK);
    const grades = ((mean >> (MEAN_BITS - MEAN_CONTEXT_BITS)) << GRADE_BITS) | (past & GRADE_MASK);
    const habit = (ownGrades << DISTANCE_BITS) | distance;
    const neighbours = (grades << SHARE_BITS) | (popcnt(earlier) & ((1 << SHARE_BITS) - 1));
    const lengthClass = codeClass(known, byte, habit, neighbours, pace, dither, decoding);
    if (decoding) {
      length = lengthClass + 1;
      v128.store(next, copies);
    }
    if (lengthClass >= LAST_OUTCOME) {
      const bits = lengthClass - CLASS_BIAS;
      const rest = (decoding ? peek(bits) : length - LONG_BIAS) & ((1 << bits) - 1);
      narrow(rest, 1, bits, decoding);
      if (decoding) {
        length = (1 << bits) + rest + LONG_BIAS;
        const stop = min(next + usize(length), end);
        for (let place = next + 16; place < stop; place += 16) v128.store(place, copies);
      }
    }
    next += usize(length);

    const grade = i32(load<u8>(usize(lengthClass), GRADES));
    ownMean += (grade * MEAN_PER_GRADE - ownMean) >> OWN_MEAN_SHIFT;
    store<u16>(usize(byte) << 1, (ownMean << GRADE_BITS) | grade, HABITS);
    mean += (grade * MEAN_PER_GRADE - mean) >> MEAN_SHIFT;
    past =
      (((past & ~GRADE_MASK) << DISTANCE_BITS) | (distance << GRADE_BITS) | grade) & ((1 << PAST_BITS) - 1);
  }
  v128.store(WINDOW, window);
  savedPast = past;
  savedMean = mean;
  return next;
}

function encodeStretch(start: usize, end: usize): usize {
  return codeBatch(start, end, false);
}

function decodeStretch(start: usize, end: usize): usize {
  return codeBatch(start, end, true);
}

/** Codes the tree, and resets the model. Returns false if the decoder finds no tree. */
function begin(code: usize, size: i32, decoding: bool): bool {
  startCoder(code, code + usize(size), decoding);
  for (let depth = DEPTHS; depth < DEPTHS + 256; depth++) {
    if (decoding) store<u8>(depth, (peek(DEPTH_BITS) & (MAX_DEPTH - 1)) + 1);
    narrow(load<u8>(depth) - 1, 1, DEPTH_BITS, decoding);
  }
  resetBytes();
  resetLengths();
  memory.fill(HABITS, 0, 256 * 2);
  memory.fill(WINDOW, 0, 16);
  batches = 0;
  savedPast = 0;
  savedMean = 0;
  return buildTree();
}

/** The code is complete only if it ends within `capacity` bytes. */
export function startEncoder(sample: usize, length: i32, output: usize, capacity: i32): void {
  chooseDepths(sample, length);
  begin(output, capacity, false);
}

export function startDecoder(input: usize, size: i32): bool {
  return begin(input, size, true);
}

/** Codes up to 128 KiB, the most that a run can hold. Returns false if a run does not fit, or the code's room is spent. */
export function codeSlice(data: usize, length: i32, decoding: bool): bool {
  const end = data + usize(length);
  let next = data;
  while (next < end) next = decoding ? decodeStretch(next, end) : encodeStretch(next, end);
  return next == end && !isExhausted();
}
