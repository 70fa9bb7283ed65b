import { viterbiKernel } from "./kernel.js";
import { depuncture, loaderFor, type Received } from "./soft-values.js";
import { sentBits, stepsFor, type Trellis } from "./trellis.js";

/** Takes some bits of the message, one an element, with the position of the first. They are valid only in the call. */
export type BitSink = (bits: Uint8Array, position: number) => void;

/** A longer word is decided a window at a time, all but the newest steps, in which survivors may still differ. */
const WINDOW = 4096;
const UNDECIDED = 512;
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

/** The bytes that the decisions of one window take. */
export function windowMemory(constraint: number): number {
  return WINDOW * 2 ** (Math.max(constraint, MIN_CONSTRAINT) - 1);
}

/** Finds the message of `dataBits` bits whose codeword correlates best with what was received. Says if it is the only one. */
export function viterbi(trellis: Trellis, received: Received, dataBits: number, sink: BitSink): boolean {
  const { outputs } = trellis;
  const constraint = Math.max(trellis.constraint, MIN_CONSTRAINT);
  const states = 1 << (constraint - 1);
  const groups = states / 16;
  const { signs, symmetric } = butterfliesOf(trellis, states);
  const load = loaderFor(received, Math.floor(MAX_CORRELATION / (outputs * constraint)));
  const sentSteps = stepsFor(trellis, dataBits);
  const steps = dataBits + constraint - 1;
  const window = Math.min(steps, WINDOW);

  const kernel = viterbiKernel();
  const sizes = [4 * states, signs.byteLength, 4 * outputs * window, states * window, window];
  const [metricsAt, signsAt, softAt, decisionsAt, bitsAt] = kernel.layout(...sizes);
  const { bytes, exports } = kernel;
  const metrics = new Int16Array(bytes.buffer, metricsAt, states).fill(UNREACHED);
  metrics[0] = 0;
  new Int16Array(bytes.buffer, signsAt, signs.length).set(signs);
  const soft = new Int16Array(bytes.buffer, softAt, outputs * window);

  let ties = 0;
  for (let decided = 0, taken = 0; decided < dataBits; ) {
    const end = Math.min(steps, decided + window);
    const heard = Math.max(0, Math.min(end, sentSteps) - taken);
    const start = sentBits(trellis, taken);
    const sent = sentBits(trellis, taken + heard) - start;
    load(start, sent, softAt);
    depuncture(trellis, soft.fill(0, heard * outputs, (end - taken) * outputs), sent, taken, heard);
    const decisions = decisionsAt + states * (taken - decided);
    exports.advance(metricsAt, signsAt, softAt, decisions, end - taken, groups, outputs, symmetric);
    taken = end;

    const last = end === steps;
    const kept = last ? end - decided : window - UNDECIDED;
    const state = last ? 0 : metrics.indexOf(Math.max(...metrics));
    ties += exports.traceBack(decisionsAt, end - decided, kept, groups, state, bitsAt);
    sink(bytes.subarray(bitsAt, bitsAt + Math.min(kept, dataBits - decided)), decided);
    bytes.copyWithin(decisionsAt, decisionsAt + states * kept, decisionsAt + states * (end - decided));
    decided += kept;
  }
  return ties === 0;
}
