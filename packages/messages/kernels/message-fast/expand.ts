// The decoder. It checks each run and match against the part's end before it writes, and its place in the code once
// a sequence: a run reads at most 11 bits for each byte of a part, which the buffer has room for.
import { CORRUPT, INPUT, KEEP, PART_SIZE, TRUNCATED, WHOLE } from "../shared/parts";
import {
  CODED_BITS,
  DISTANCE_BIAS,
  DISTANCES,
  END,
  ESCAPE_BITS,
  entryOf,
  FIRST_DISTANCE,
  LENGTHS,
  LITERALS,
  LONG_LENGTH,
  LONG_RUN,
  REPEAT,
  RUNS,
  SYMBOLS_PER_WIDTH,
} from "./codes";
import { endOf, keepPart, windowOf } from "./state";

let text: usize = 0;

/** Where the latest `decode` left its part. */
export function textAddress(): usize {
  return text;
}

/** At least 57 bits. */
// @inline
function peek(count: u32): u64 {
  return load<u64>(count >> 3, INPUT) >> u64(count & 7);
}

/** Returns the length of the part, or a fault. `size` is that length, unless the part is a whole message. */
export function decode(state: usize, codeLength: u32, size: u32, mode: i32): i32 {
  const window = u32(windowOf(state));
  const start = u32(endOf(state));
  const end = start + (mode & WHOLE ? PART_SIZE : size);
  const available: u32 = 8 * codeLength;
  let count: u32 = mode & WHOLE;
  if ((load<u8>(INPUT) & count) != count) return CORRUPT;
  store<u64>(codeLength, 0, INPUT);
  let target = start;
  let distance = FIRST_DISTANCE;
  while (true) {
    let entry = entryOf(state, RUNS, peek(count));
    count += entry & 255;
    let run = entry >> 8;
    if (run == LONG_RUN) {
      run = u32(peek(count)) & ((1 << ESCAPE_BITS) - 1);
      count += ESCAPE_BITS;
    }
    if (count + run > available) return TRUNCATED;
    if (target + run > end) return CORRUPT;
    for (const last = target + run; target < last; target++) {
      entry = entryOf(state, LITERALS, peek(count));
      count += entry & 255;
      store<u8>(target, entry >> 8);
    }

    entry = entryOf(state, LENGTHS, peek(count));
    count += entry & 255;
    let length = entry >> 8;
    if (length == END) break;
    if (length == LONG_LENGTH) {
      length = u32(peek(count)) & ((1 << ESCAPE_BITS) - 1);
      count += ESCAPE_BITS;
    }
    const bits = peek(count);
    entry = entryOf(state, DISTANCES, bits);
    const symbol = entry >> 8;
    const width = (max<u32>(symbol, 1) - 1) >> CODED_BITS;
    const rest = u32(bits >> u64(entry & 255)) & ((1 << width) - 1);
    count += (entry & 255) + width;
    distance = select<u32>(
      distance,
      ((SYMBOLS_PER_WIDTH + ((symbol - 1) & (SYMBOLS_PER_WIDTH - 1))) << width) + rest - DISTANCE_BIAS,
      symbol == REPEAT,
    );
    if (count > available) return TRUNCATED;
    if (distance > target - window || target + length > end) return CORRUPT;
    const source = target - distance;
    if (distance >= 16) {
      v128.store(target, v128.load(source));
      v128.store(target, v128.load(source, 16), 16);
      for (let done: u32 = 32; done < length; done += 16) v128.store(target + done, v128.load(source + done));
    } else {
      for (let done: u32 = 0; done < length; done++) store<u8>(target + done, load<u8>(source + done));
    }
    target += length;
  }
  if (count > available) return TRUNCATED;
  if (available - count >= 8 || u8(peek(count)) != 0 || (!(mode & WHOLE) && target != end)) return CORRUPT;
  text = start;
  if (mode & KEEP) {
    // The window may slide, so the part is handed over from elsewhere.
    text = INPUT;
    memory.copy(INPUT, start, target - start);
    keepPart(state, target - start);
  }
  return target - start;
}
