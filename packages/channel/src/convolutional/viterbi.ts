import { bytesFor, pack } from "../bits.js";
import { viterbiKernel } from "./kernel.js";
import { sentBits, stepsFor, type Trellis } from "./trellis.js";

/** Fills `target` with the soft values of the sent bits from `start` on, as integers of at most `limit` in size. */
export type SoftSource = (start: number, target: Int16Array, limit: number) => void;

/** A message, packed, and whether another is just as likely. */
export interface Path {
  readonly output: Uint8Array;
  readonly ambiguous: boolean;
}

/** A longer word is decided a window at a time, all but the newest steps, in which survivors may still differ. */
const WINDOW = 8192;
const UNDECIDED = 1024;
/** The kernel takes 16 states at a time, so a shorter register is lengthened with unused bits. */
const MIN_CONSTRAINT = 5;
/** No K steps correlate by more than this, which keeps every metric within 16 bits. */
const MAX_CORRELATION = 4000;
const UNREACHED = -4 * MAX_CORRELATION;

interface Butterflies {
  readonly signs: Int16Array;
  readonly symmetric: boolean;
}

const butterflies: WeakMap<Trellis, Butterflies> = new WeakMap();

/** The outputs of every branch, laid out as kernels/viterbi.ts describes. */
function butterfliesOf(trellis: Trellis, states: number): Butterflies {
  const known = butterflies.get(trellis);
  if (known) return known;
  const { emitted, outputs } = trellis;
  const bitsOf = (register: number): number => emitted[register % emitted.length];
  const signs = Int16Array.from({ length: 2 * states * outputs }, (_, index) => {
    const output = (index >> 3) % outputs;
    const row = Math.floor((index >> 3) / outputs);
    const register = 2 * (8 * (row >> 2) + (index & 7)) + (row & 1) + (row & 2 ? states : 0);
    return 1 - 2 * ((bitsOf(register) >> (outputs - 1 - output)) & 1);
  });
  const built = { signs, symmetric: (bitsOf(1) & bitsOf(states)) === (1 << outputs) - 1 };
  butterflies.set(trellis, built);
  return built;
}

/** Spreads the values at the start of `soft` over `steps` steps from `first` on, with 0 for each unsent bit. */
function depuncture(
  { masks, outputs }: Trellis,
  soft: Int16Array,
  sent: number,
  first: number,
  steps: number,
): void {
  let source = sent;
  let phase = (first + steps) % masks.length;
  for (let target = steps * outputs; target > source; ) {
    phase = (phase || masks.length) - 1;
    for (let place = 0; place < outputs; place++)
      soft[--target] = (masks[phase] >> place) & 1 ? soft[--source] : 0;
  }
}

/** The bytes that the decisions of one window take. */
export function windowMemory(constraint: number): number {
  return (WINDOW * 2 ** Math.max(constraint, MIN_CONSTRAINT)) / 8;
}

/** Finds the message of `dataBits` bits whose codeword correlates best with the soft values. */
export function viterbi(trellis: Trellis, source: SoftSource, dataBits: number): Path {
  const { outputs } = trellis;
  const constraint = Math.max(trellis.constraint, MIN_CONSTRAINT);
  const states = 1 << (constraint - 1);
  const groups = states / 16;
  const { signs, symmetric } = butterfliesOf(trellis, states);
  const limit = Math.floor(MAX_CORRELATION / (outputs * constraint));
  const sentSteps = stepsFor(trellis, dataBits);
  const steps = dataBits + constraint - 1;
  const window = Math.min(steps, WINDOW);

  const kernel = viterbiKernel();
  const sizes = [4 * states, signs.byteLength, 2 * outputs * window, 4 * groups * window, window];
  const [metricsAt, signsAt, softAt, decisionsAt, bitsAt] = kernel.layout(...sizes);
  const { bytes, exports } = kernel;
  const metrics = new Int16Array(bytes.buffer, metricsAt, states).fill(UNREACHED);
  metrics[0] = 0;
  new Int16Array(bytes.buffer, signsAt, signs.length).set(signs);
  const soft = new Int16Array(bytes.buffer, softAt, outputs * window);

  const output = bytesFor(dataBits);
  let ties = 0;
  for (let decided = 0, taken = 0; decided < dataBits; ) {
    const end = Math.min(steps, decided + window);
    const heard = Math.max(0, Math.min(end, sentSteps) - taken);
    const start = sentBits(trellis, taken);
    const sent = sentBits(trellis, taken + heard) - start;
    source(start, soft.subarray(0, sent), limit);
    depuncture(trellis, soft.fill(0, heard * outputs), sent, taken, heard);
    const decisions = decisionsAt + 4 * groups * (taken - decided);
    exports.advance(metricsAt, signsAt, softAt, decisions, end - taken, groups, outputs, symmetric);
    taken = end;

    const last = end === steps;
    const kept = last ? end - decided : window - UNDECIDED;
    const state = last ? 0 : metrics.indexOf(Math.max(...metrics));
    ties += exports.traceBack(decisionsAt, end - decided, kept, groups, state, bitsAt);
    pack(bytes.subarray(bitsAt), Math.min(kept, dataBits - decided), output, decided);
    bytes.copyWithin(
      decisionsAt,
      decisionsAt + 4 * groups * kept,
      decisionsAt + 4 * groups * (end - decided),
    );
    decided += kept;
  }
  return { output, ambiguous: ties > 0 };
}

/** Hard decisions, packed. */
export function hardSource(bytes: Uint8Array): SoftSource {
  return (start, target) => {
    const rest = bytes.subarray(Math.floor(start / 8));
    for (let index = 0, bit = start & 7; index < target.length; index++, bit++) {
      target[index] = 1 - 2 * ((rest[bit >> 3] >> (~bit & 7)) & 1);
    }
  };
}

const SAMPLE_SIZE = 31;
/** A value this many times the typical one is cut off. */
const HEADROOM = 6;

/** The median size in a sample of the values that are neither erased nor certain. */
function typicalSize(soft: Float32Array): number {
  const sample = new Float32Array(SAMPLE_SIZE);
  const gap = Math.ceil(soft.length / SAMPLE_SIZE);
  let count = 0;
  for (let index = 0; index < soft.length; ) {
    const size = Math.abs(soft[index]);
    const usable = size > 0 && size < Number.POSITIVE_INFINITY;
    if (usable) sample[count++] = size;
    index += usable ? gap : 1;
  }
  return count > 0 ? sample.subarray(0, count).sort()[count >> 1] : 1;
}

/** Soft values on any scale. */
export function softSource(soft: Float32Array): SoftSource {
  const typical = typicalSize(soft);
  return (start, target, limit) => {
    const scale = limit / HEADROOM / typical;
    const values = soft.subarray(start);
    for (let index = 0; index < target.length; index++) {
      const value = values[index] * scale;
      // Adding the limit first makes truncation round to the nearest.
      target[index] = value > limit ? limit : value < -limit ? -limit : ((value + limit + 0.5) | 0) - limit;
    }
  };
}
