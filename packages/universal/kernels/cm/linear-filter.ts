// A linear predictor that learns by normalised least mean squares, in fixed point.

const MAX_TAPS: i32 = 32;
/** Two for each of four channels of an image and two of sound. */
const FILTERS: i32 = 12;
const WEIGHT_BITS: i64 = 24;
/** The bits after the point in a prediction or an error, in a learning rate, and in a gain. */
const FRACTION_BITS: i64 = 4;
const RATE_BITS: i64 = 10;
const GAIN_BITS: i64 = 16;
const MAX_PREDICTION: i64 = 1 << 21;
/** The caller writes the filter's inputs here. */
const TAPS: usize = memory.data(MAX_TAPS * 4, 16);
const WEIGHTS: usize = memory.data(FILTERS * MAX_TAPS * 4, 16);

export function resetFilters(): void {
  memory.fill(WEIGHTS, 0, FILTERS * MAX_TAPS * 4);
}

// @inline
export function setTap(index: i32, value: i32): void {
  store<i32>(TAPS + (index << 2), value);
}

/** The prediction of filter number `filter`, in sixteenths of the taps' unit. */
export function applyFilter(filter: i32, count: i32): i32 {
  const weights = WEIGHTS + filter * MAX_TAPS * 4;
  let sum: i64 = 0;
  for (let offset = 0; offset < count << 2; offset += 4) {
    sum += i64(load<i32>(weights + offset)) * i64(load<i32>(TAPS + offset));
  }
  return i32(max<i64>(min<i64>(sum >> (WEIGHT_BITS - FRACTION_BITS), MAX_PREDICTION), -MAX_PREDICTION));
}

/** Corrects `rate` 1,024ths of an error that is given in sixteenths. `floor` keeps quiet inputs from weighing much. */
export function trainFilter(filter: i32, count: i32, error: i32, rate: i32, floor: i32): void {
  const weights = WEIGHTS + filter * MAX_TAPS * 4;
  let energy = i64(floor);
  for (let offset = 0; offset < count << 2; offset += 4) {
    const tap = i64(load<i32>(TAPS + offset));
    energy += tap * tap;
  }
  const gain = ((i64(error) * rate) << (WEIGHT_BITS + GAIN_BITS - FRACTION_BITS - RATE_BITS)) / energy;
  for (let offset = 0; offset < count << 2; offset += 4) {
    store<i32>(
      weights + offset,
      load<i32>(weights + offset) +
        i32((gain * load<i32>(TAPS + offset) + (1 << (GAIN_BITS - 1))) >> GAIN_BITS),
    );
  }
}
