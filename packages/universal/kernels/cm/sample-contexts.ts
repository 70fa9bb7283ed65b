// Predictions and contexts for 16-bit sound and for images of 8 bits a channel.
import { back, setContext, setHint } from "./contexts";
import { applyFilter, resetFilters, setTap, trainFilter } from "./linear-filter";
import { codeError } from "./sample-model";

/** The errors of the latest samples, as a ring that is longer than any row. */
const RING: i32 = 32768;
const ERRORS: usize = memory.data(RING * 2, 16);
/** For each channel of sound, running means of the error's size at three speeds, in 16ths. */
const LEVELS: usize = memory.data(2 * 16, 16);
/** Each moves by its difference from the latest size, shifted by this. */
const FAST_SHIFT: i32 = 2;
const MEDIUM_SHIFT: i32 = 4;
const SLOW_SHIFT: i32 = 6;
/** The Golomb divisor has this many bits fewer than the level of nearby errors. */
const SOUND_LEVEL_BITS: i32 = 5;
const PIXEL_LEVEL_BITS: i32 = 4;
/** `scaleOf` keeps this many top bits of a size. */
const SCALE_BITS: i32 = 3;
const LOUDEST: i32 = 32767;
const BRIGHTEST: i32 = 255;

// Each channel has a quick filter and a steady one. `trainFilter` explains the rates and the floors.
const QUICK_SOUND_TAPS: i32 = 16;
const STEADY_SOUND_TAPS: i32 = 32;
const QUICK_SOUND_RATE: i32 = 200;
const STEADY_SOUND_RATE: i32 = 48;
const SOUND_FLOOR: i32 = 64;
const GREY_TAPS: i32 = 10;
const COLOUR_TAPS: i32 = 20;
const QUICK_PIXEL_RATE: i32 = 256;
const STEADY_PIXEL_RATE: i32 = 25;
const PIXEL_FLOOR: i32 = 500;
/** The number of the first filter for sound. */
const SOUND_FILTERS: i32 = 8;

export function resetSamples(): void {
  memory.fill(ERRORS, 0, RING * 2);
  memory.fill(LEVELS, 0, 2 * 16);
  resetFilters();
}

// @inline
function errorAt(index: i32): i32 {
  return load<i16>(ERRORS + ((index & (RING - 1)) << 1));
}

/** About 4 log2(size), and exact below 8. */
// @inline
function scaleOf(size: i32): i32 {
  const excess = max(32 - SCALE_BITS - clz(size), 0);
  return (excess << 2) + (size >> excess);
}

/** A signed difference on a coarse scale that is finer near zero. */
// @inline
function coarse(difference: i32): i32 {
  const scale = scaleOf(abs(difference));
  const size = scale < 4 ? scale : 2 + (scale >> 1);
  return difference < 0 ? -size : size;
}

// @inline
function soundAt(here: usize, distance: i32): i32 {
  return load<i16>(here - (distance << 1));
}

/** Codes the little-endian sample at `position`. It reads up to 68 bytes before it. */
export function codeSound(data: usize, position: i32, channels: i32, decoding: bool): void {
  const here = data + position;
  const index = position >> 1;
  const channel = index & (channels - 1);
  const filter = SOUND_FILTERS + 2 * channel;
  const last = soundAt(here, channels);
  const slope = last - soundAt(here, 2 * channels);
  // Differences are far less correlated than samples, so a filter learns from them sooner.
  for (let tap = 0; tap < STEADY_SOUND_TAPS; tap++)
    setTap(tap, soundAt(here, tap + 1) - soundAt(here, tap + 1 + channels));
  const quick = applyFilter(filter, QUICK_SOUND_TAPS);
  const steady = applyFilter(filter + 1, STEADY_SOUND_TAPS);
  const predicted = max(min(last + ((quick + steady + 16) >> 5), LOUDEST), -LOUDEST - 1);

  const levels = LEVELS + (channel << 4);
  const fast = load<i32>(levels);
  const medium = load<i32>(levels, 4);
  const slow = load<i32>(levels, 8);
  const shift = max(32 - SOUND_LEVEL_BITS - clz(medium), 0);
  const scale = scaleOf(medium);
  const lastError = (errorAt(index - channels) << 1) >> shift;
  setContext(0, scale, 0);
  setContext(1, scaleOf(fast), 0);
  setContext(2, scaleOf(slow), scaleOf(fast) >> 1);
  setContext(3, coarse((quick - steady) >> (shift + 2)), scale >> 1);
  setContext(4, coarse(lastError), coarse(errorAt(index - 2 * channels) >> shift));
  setContext(5, coarse((errorAt(index - 1) << 1) >> shift), channel);
  setContext(6, coarse((last - predicted) >> shift), 0);
  setContext(7, coarse((last + slope - predicted) >> shift), 0);
  setContext(8, coarse(predicted >> shift), 0);
  setContext(
    9,
    coarse(errorAt(index - 3 * channels) >> shift),
    coarse(errorAt(index - 4 * channels) >> shift),
  );
  setContext(10, coarse((soundAt(here, 1) - predicted) >> shift), channel);
  setContext(11, scaleOf(slow), scale);
  setHint(0, scaleOf(fast));
  setHint(1, channel);

  const error = i32(i16(codeError(i16(load<i16>(here) - predicted), shift, decoding)));
  store<i16>(here, predicted + error);
  store<i16>(ERRORS + ((index & (RING - 1)) << 1), error);
  const size = abs(error) << 4;
  store<i32>(levels, fast + ((size - fast) >> FAST_SHIFT));
  store<i32>(levels, medium + ((size - medium) >> MEDIUM_SHIFT), 4);
  store<i32>(levels, slow + ((size - slow) >> SLOW_SHIFT), 8);
  const change = (i32(load<i16>(here)) - last) << 4;
  trainFilter(filter, QUICK_SOUND_TAPS, change - quick, QUICK_SOUND_RATE, SOUND_FLOOR);
  trainFilter(filter + 1, STEADY_SOUND_TAPS, change - steady, STEADY_SOUND_RATE, SOUND_FLOOR);
}

/** Twice the differences of six neighbours from the mean of west and north. */
// @inline
function setPixelTaps(tap: i32, here: usize, row: usize, secondRow: usize, step: i32): void {
  const mean = i32(back(here, step) + back(row, 0));
  setTap(tap, 2 * back(here, step) - mean);
  setTap(tap + 1, 2 * back(row, step) - mean);
  setTap(tap + 2, 2 * back(row, -step) - mean);
  setTap(tap + 3, 2 * back(here, 2 * step) - mean);
  setTap(tap + 4, 2 * back(secondRow, 0) - mean);
  setTap(tap + 5, 2 * back(secondRow, -step) - mean);
}

/** Codes the byte at `position` of an image with `step` bytes a pixel and `stride` bytes a row, at least 16. */
export function codePixel(data: usize, position: i32, step: i32, stride: i32, decoding: bool): void {
  const here = data + position;
  const row = position >= stride ? here - stride : data - 16;
  const secondRow = position >= 2 * stride ? row - stride : data - 16;
  const channel = channelOf(position, step, stride);
  const west = i32(back(here, step));
  const north = i32(back(row, 0));
  const northWest = i32(back(row, step));
  const northEast = i32(back(row, -step));
  setPixelTaps(0, here, row, secondRow, step);
  let taps = GREY_TAPS;
  if (step == 1) {
    setTap(6, 2 * back(row, -2) - west - north);
    setTap(7, 2 * back(row, 2) - west - north);
    setTap(8, 2 * back(secondRow, 1) - west - north);
    setTap(9, 2 * back(secondRow, -2) - west - north);
  } else {
    // The two bytes before this one are other channels, and show how this pixel differs from its neighbours.
    setPixelTaps(6, here - 1, row - 1, secondRow - 1, step);
    setPixelTaps(12, here - 2, row - 2, secondRow - 2, step);
    setTap(18, 2 * back(here, 1) - back(here, step + 1) - back(row, 1));
    setTap(19, 2 * back(here, 2) - back(here, step + 2) - back(row, 2));
    taps = COLOUR_TAPS;
  }
  const quick = applyFilter(2 * channel, taps);
  const steady = applyFilter(2 * channel + 1, taps);
  const exact = ((west + north) << 4) + steady;
  const predicted = max(min((exact + 16) >> 5, BRIGHTEST), 0);

  const westError = errorAt(position - step);
  const northError = errorAt(position - stride);
  const lastError = errorAt(position - 1);
  const near = abs(westError) + abs(northError);
  const around =
    2 * near +
    abs(errorAt(position - stride - step)) +
    abs(errorAt(position - stride + step)) +
    abs(errorAt(position - 2 * step)) +
    abs(lastError);
  const shift = max(32 - PIXEL_LEVEL_BITS - clz(around), 0);
  const scale = scaleOf(around);
  const lastChange = step == 1 ? 0 : i32(back(here, 1));
  const viaWest = west + (step == 1 ? 0 : lastChange - i32(back(here, step + 1))) - predicted;
  const viaNorth = north + (step == 1 ? 0 : lastChange - i32(back(row, 1))) - predicted;
  const plane =
    west +
    north -
    northWest +
    (step == 1 ? 0 : lastChange - i32(back(here, step + 1) + back(row, 1) - back(row, step + 1))) -
    predicted;
  const tag = channel << 16;
  setContext(0, tag + scale, (exact >> 3) & 3);
  setContext(1, tag + coarse(viaWest), coarse(viaNorth));
  setContext(2, tag + coarse(plane), scale >> 2);
  setContext(3, tag + coarse((quick - steady) >> 4), scale >> 2);
  setContext(4, tag + coarse(westError), coarse(northError));
  setContext(5, tag + coarse(lastError), coarse(errorAt(position - 2)));
  setContext(6, tag + coarse(west - predicted), coarse(north - predicted));
  setContext(7, tag + predicted, 0);
  setContext(8, tag + coarse(northEast - predicted), coarse(errorAt(position - stride + step)));
  setContext(
    9,
    tag + scaleOf(abs(west - northWest) + abs(north - northWest) + abs(north - northEast)),
    scaleOf(near) >> 1,
  );
  setContext(
    10,
    tag + coarse(2 * west - i32(back(here, 2 * step)) - predicted),
    coarse(2 * north - i32(back(secondRow, 0)) - predicted),
  );
  setContext(11, tag + coarse(viaWest), coarse(plane));
  setHint(0, ((scale >> 1) << 2) | channel);
  setHint(1, (min(abs(viaWest), 3) << 4) | (min(abs(viaNorth), 3) << 2) | channel);

  const error = i32(i8(codeError(i8(i32(load<u8>(here)) - predicted), shift, decoding)));
  store<u8>(here, predicted + error);
  store<i16>(ERRORS + ((position & (RING - 1)) << 1), error);
  const change = (2 * i32(load<u8>(here)) - west - north) << 4;
  trainFilter(2 * channel, taps, change - quick, QUICK_PIXEL_RATE, PIXEL_FLOOR);
  trainFilter(2 * channel + 1, taps, change - steady, STEADY_PIXEL_RATE, PIXEL_FLOOR);
}

/** Rows may be padded to a length that is no multiple of a pixel, so channels are counted from a row's start. */
// @inline
function channelOf(position: i32, step: i32, stride: i32): i32 {
  return (position % stride) % step;
}
