// A two-layer logistic mixer over 24 inputs of 16 bits. Each of three neurons adds up two weight vectors,
// which contexts select, so a vector that is seldom selected needs to learn only how its case differs.
import { MAX_LOG_ODDS, PROBABILITY_BITS, squash } from "./logistic";

const VECTOR_SIZE: u32 = 48;
const SELECTORS: i32 = 6;
/** Each selector is below this. */
const CHOICES: i32 = 256;
const OUTPUT_WEIGHTS: u32 = SELECTORS * CHOICES * VECTOR_SIZE;
const AGE: u32 = OUTPUT_WEIGHTS + CHOICES * 16;
export const MIXER_SIZE: u32 = AGE + 16;
/** A weight of 1 in the first layer is 2 to this power. */
const WEIGHT_BITS: i32 = 15;
/** An error below this, out of 65,536, teaches too little to pay for its time. */
const NEGLIGIBLE: i32 = 400;
/** The learning rate of the first layer, in units of 2^-15. */
const FIRST_RATE: i32 = 256;
const LAST_RATE: i32 = 32;
/** The rate is halfway from the first to the last after this many symbols. */
const HALF_AGE: i32 = 1 << 15;
/** Brings an error times the rate into a lane of 16 bits. */
const ERROR_SHIFT: i32 = 9;
const MAX_ERROR: i32 = 32767;
const NEURONS: i32 = 3;
/** A weight of 1 in the second layer is 2 to this power. It moves by its input times the error, shifted. */
const OUTPUT_WEIGHT_BITS: i32 = 16;
const OUTPUT_RATE_SHIFT: i32 = 17;
/** The low bits that each layer drops before it adds up, so that the sum cannot overflow. */
const HEADROOM: i32 = 2;
const OUTPUT_HEADROOM: i32 = 4;
const FIRST_WEIGHT: i16 = 1400;
const SELECTED: usize = memory.data(SELECTORS * 4, 16);

let mixer: usize = 0;
let outputWeights: usize = 0;
let first: i32 = 0;
let second: i32 = 0;
let third: i32 = 0;
let output: i32 = 0;
let rate: i32 = 0;

export function resetMixer(address: usize): void {
  for (let offset: usize = 0; offset < OUTPUT_WEIGHTS; offset += 16) {
    v128.store(address + offset, i16x8.splat(FIRST_WEIGHT));
  }
  for (let offset = OUTPUT_WEIGHTS; offset < AGE; offset += 16)
    v128.store(address + offset, i32x4.splat((1 << OUTPUT_WEIGHT_BITS) / NEURONS));
  store<i32>(address + AGE, 0);
}

export function useMixer(address: usize): void {
  mixer = address;
}

/** Call once a symbol. The learning rate falls with the number of symbols seen, which this returns. */
// @inline
export function ageMixer(): i32 {
  const age = load<i32>(mixer, AGE);
  store<i32>(mixer, age + 1, AGE);
  rate = LAST_RATE + ((FIRST_RATE - LAST_RATE) * HALF_AGE) / (age + HALF_AGE);
  return age;
}

// @inline
export function selectWeights(selector: i32, choice: i32): void {
  store<u32>(SELECTED + (selector << 2), mixer + usize(selector * CHOICES + choice) * VECTOR_SIZE);
}

// @inline
function clamp(logOdds: i32): i32 {
  return max(min(logOdds, MAX_LOG_ODDS), -MAX_LOG_ODDS);
}

// @inline
function product(left: usize, right: usize, offset: usize, inputs: v128): v128 {
  const weights = i16x8.add_sat_s(v128.load(left + offset), v128.load(right + offset));
  return i32x4.dot_i16x8_s(weights, inputs);
}

// @inline
function activate(neuron: i32, low: v128, middle: v128, high: v128): i32 {
  const left = load<u32>(SELECTED + (neuron << 3));
  const right = load<u32>(SELECTED + (neuron << 3) + 4);
  let sum = i32x4.add(product(left, right, 0, low), product(left, right, 16, middle));
  sum = i32x4.shr_s(i32x4.add(sum, product(left, right, 32, high)), HEADROOM);
  sum = i32x4.add(sum, v128.shuffle<i32>(sum, sum, 2, 3, 0, 1));
  return clamp((i32x4.extract_lane(sum, 0) + i32x4.extract_lane(sum, 1)) >> (WEIGHT_BITS - HEADROOM));
}

/** The log-odds of a 1. `choice` selects the weights of the second layer. */
// @inline
export function mix(choice: i32, low: v128, middle: v128, high: v128): i32 {
  const weights = mixer + OUTPUT_WEIGHTS + usize(choice << 4);
  outputWeights = weights;
  first = activate(0, low, middle, high);
  second = activate(1, low, middle, high);
  third = activate(2, low, middle, high);
  const sum =
    first * (load<i32>(weights) >> OUTPUT_HEADROOM) +
    second * (load<i32>(weights, 4) >> OUTPUT_HEADROOM) +
    third * (load<i32>(weights, 8) >> OUTPUT_HEADROOM);
  output = clamp(sum >> (OUTPUT_WEIGHT_BITS - OUTPUT_HEADROOM));
  return output;
}

// @inline
function nudge(left: usize, right: usize, offset: usize, inputs: v128, error: v128): void {
  const change = i16x8.q15mulr_sat_s(inputs, error);
  v128.store(left + offset, i16x8.add_sat_s(v128.load(left + offset), change));
  v128.store(right + offset, i16x8.add_sat_s(v128.load(right + offset), change));
}

// @inline
function train(neuron: i32, logOdds: i32, target: i32, low: v128, middle: v128, high: v128): void {
  const error = i16x8.splat(
    i16(max(min(((target - squash(logOdds)) * rate) >> ERROR_SHIFT, MAX_ERROR), -MAX_ERROR)),
  );
  const left = load<u32>(SELECTED + (neuron << 3));
  const right = load<u32>(SELECTED + (neuron << 3) + 4);
  nudge(left, right, 0, low, error);
  nudge(left, right, 16, middle, error);
  nudge(left, right, 32, high, error);
}

// @inline
function trainOutput(weight: usize, input: i32, error: i32): void {
  store<i32>(
    weight,
    load<i32>(weight) + ((input * error + (1 << (OUTPUT_RATE_SHIFT - 1))) >> OUTPUT_RATE_SHIFT),
  );
}

/** Learns from the bit that followed `mix` of the same inputs. Returns the error, or 0 if too small to matter. */
// @inline
export function updateMixer(bit: i32, low: v128, middle: v128, high: v128): i32 {
  const target = bit << PROBABILITY_BITS;
  const error = target - squash(output);
  if (abs(error) < NEGLIGIBLE) return 0;
  train(0, first, target, low, middle, high);
  train(1, second, target, low, middle, high);
  train(2, third, target, low, middle, high);
  const weights = outputWeights;
  trainOutput(weights, first, error);
  trainOutput(weights + 4, second, error);
  trainOutput(weights + 8, third, error);
  return error;
}
