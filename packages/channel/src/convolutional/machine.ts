import { BadInputError, BadOptionsError, checkInteger, formatCount, LimitExceededError } from "@bitloom/core";
import { countOnes } from "../bits.js";
import { SUREST } from "../soft/values.js";
import { invertLength } from "../stage.js";
import { isCatastrophic } from "./free-distance.js";
import type { Taps } from "./settings.js";
import { MAX_CONSTRAINT, parseMasks } from "./trellis.js";

/**
 * Any convolutional encoder, as a table of branches. A state is the registers, the first input's highest, each with
 * its newest bit highest. A branch is `(state << inputs) | input bits`.
 */
export interface Machine {
  readonly inputs: number;
  readonly outputs: number;
  readonly states: number;
  readonly next: Uint16Array;
  /** For each branch, the output bits, the first generator's highest. */
  readonly emitted: Uint8Array;
  /** For each state, the branch that shifts zeros into the registers. */
  readonly flushing: Uint32Array;
  /** For each step of the puncturing pattern, a mask of the outputs that are sent. */
  readonly masks: readonly number[];
  readonly termination: Taps["termination"];
  readonly tailSteps: number;
}

/** A decoder keeps a number for each state at each step. */
const MAX_NODES = 2 ** 26;

export function buildMachine({ rows, feedback, memories, puncture, termination }: Taps): Machine {
  const [inputs, outputs] = [rows.length, rows[0].length];
  const memory = memories.reduce((sum, bits) => sum + bits);
  checkInteger("the memory of all registers together", memory, 1, MAX_CONSTRAINT - inputs);
  const states = 2 ** memory;
  const next = new Uint16Array(states << inputs);
  const emitted = new Uint8Array(states << inputs);
  const flushing = new Uint32Array(states);
  for (let branch = 0; branch < next.length; branch++) {
    let entering = 0;
    for (let input = 0, shift = memory; input < inputs; input++) {
      const bits = memories[input];
      shift -= bits;
      const held = (branch >> (inputs + shift)) & ((1 << bits) - 1);
      const newest = ((branch >> (inputs - 1 - input)) ^ countOnes(held & (feedback?.[input] ?? 0))) & 1;
      const register = (newest << bits) | held;
      next[branch] |= (register >> 1) << shift;
      emitted[branch] ^= rows[input].reduce((sum, taps) => (sum << 1) | (countOnes(register & taps) & 1), 0);
      entering |= newest;
    }
    if (entering === 0) flushing[branch >> inputs] = branch;
  }
  const tailSteps = termination === "zero" ? Math.max(...memories) : 0;
  const machine = {
    inputs,
    outputs,
    states,
    next,
    emitted,
    flushing,
    masks: parseMasks(puncture, outputs),
    termination,
    tailSteps,
  };
  if (isCatastrophic(machine))
    throw new BadOptionsError("this code is catastrophic: a few wrong bits could spoil any amount of data.");
  return machine;
}

/** An empty message takes no steps. */
function sentBits({ masks, tailSteps }: Machine, dataSteps: number): number {
  const steps = dataSteps && dataSteps + tailSteps;
  return masks.reduce(
    (sum, mask, phase) => sum + countOnes(mask) * Math.ceil((steps - phase) / masks.length),
    0,
  );
}

/** The state that a message leads back to. The end state is linear in the start, and without feedback ignores it. */
function circularState({ inputs, states, next }: Machine, symbols: Uint8Array): number {
  const follow = (start: number, path: Uint8Array): number =>
    path.reduce((state, symbol) => next[(state << inputs) | symbol], start);
  const zeros = new Uint8Array(symbols.length);
  const drifts = [0];
  for (let bit = 1; bit < states; bit *= 2) {
    const drift = follow(bit, zeros) ^ bit;
    for (let lower = 0; lower < bit; lower++) drifts.push(drifts[lower] ^ drift);
  }
  if (drifts.lastIndexOf(0) === 0) return drifts.indexOf(follow(0, symbols));
  throw new BadInputError(
    `with this feedback, no code of ${symbols.length} steps bites its tail, as that is a multiple of a period of the registers. ` +
      "Take one step more or fewer.",
  );
}

/** Encodes bits, one an element. */
export function runMachine(machine: Machine, message: Uint8Array): Uint8Array {
  const { inputs, outputs, next, emitted, flushing, masks, termination } = machine;
  if (message.length % inputs !== 0)
    throw new BadInputError(
      `this code takes ${inputs} bits a step, and ${message.length} are not whole steps.`,
    );
  const symbols = new Uint8Array(message.length / inputs);
  for (let index = 0; index < message.length; index++) {
    const step = Math.floor(index / inputs);
    symbols[step] = (symbols[step] << 1) | message[index];
  }
  const word = new Uint8Array(sentBits(machine, symbols.length));
  let state = termination === "tail-biting" && word.length > 0 ? circularState(machine, symbols) : 0;
  for (let step = 0, offset = 0; offset < word.length; step++) {
    const branch = step < symbols.length ? (state << inputs) | symbols[step] : flushing[state];
    for (let place = outputs - 1; place >= 0; place--) {
      if ((masks[step % masks.length] >> place) & 1) word[offset++] = (emitted[branch] >> place) & 1;
    }
    state = next[branch];
  }
  return word;
}

export function checkSteps({ states, tailSteps }: Machine, dataSteps: number): void {
  if (states * (dataSteps + tailSteps) <= MAX_NODES) return;
  throw new LimitExceededError(
    `with ${formatCount(states)} states, this decoder takes at most ${formatCount(MAX_NODES / states - tailSteps)} steps. Use shorter words.`,
  );
}

/** A received word, as a decoder goes through it. */
export interface Reception {
  readonly dataSteps: number;
  readonly steps: number;
  /** For each value of a step's outputs, the sum of the sizes of the soft values that it contradicts. Valid until the next call. */
  costs(step: number): Float64Array;
}

export function receive(machine: Machine, soft: Float32Array): Reception {
  const { outputs, masks, tailSteps } = machine;
  const dataSteps = invertLength((count) => sentBits(machine, count), soft.length);
  if (dataSteps === undefined) throw new BadInputError(`no codeword of this code has ${soft.length} bits.`);
  checkSteps(machine, dataSteps);
  const steps = dataSteps && dataSteps + tailSteps;
  const values = new Float32Array(steps * outputs);
  for (let step = 0, offset = 0; step < steps; step++) {
    for (let place = outputs - 1; place >= 0; place--) {
      if ((masks[step % masks.length] >> place) & 1)
        values[step * outputs + place] = Math.max(-SUREST, Math.min(SUREST, soft[offset++]));
    }
  }
  const sums = new Float64Array(2 ** outputs);
  const costs = (step: number): Float64Array => {
    sums[0] = 0;
    for (let place = 0; place < outputs; place++) {
      const value = values[step * outputs + place];
      for (let lower = 0; lower < 1 << place; lower++) {
        sums[lower + (1 << place)] = sums[lower] + Math.max(0, value);
        sums[lower] += Math.max(0, -value);
      }
    }
    return sums;
  };
  return { dataSteps, steps, costs };
}
