import { BadInputError } from "@bitloom/core";
import { binaryEntropy } from "../entropy.js";
import { checkProbability } from "../parameters.js";
import type { Capacity } from "./blahut-arimoto.js";

/** The Gilbert-Elliott channel: a binary symmetric one that passes between a good state and bursts. */
export interface BurstParameters {
  /** The probability that a burst starts after a bit outside one. */
  readonly p: number;
  /** The mean bits in a burst. */
  readonly length: number;
  /** The error rates inside and outside bursts. */
  readonly bad: number;
  readonly good: number;
}

const CELLS = 4096;
const MAX_ROUNDS = 3000;

/** The cells are even in arcsin(sqrt(belief)), so that each loses about the same information. */
const edgeOf = (cell: number): number => Math.sin((Math.PI / 2) * (cell / CELLS)) ** 2;
const cellOf = (belief: number): number =>
  Math.min(CELLS - 1, Math.floor((Math.asin(Math.sqrt(belief)) * CELLS * 2) / Math.PI));

/**
 * Bounds the entropy rate of the errors by following the belief, given the errors so far, that a burst is on.
 * Merging the beliefs in a cell forgets something, which bounds it from above. Splitting each between the
 * cell's edges reveals something, which bounds it from below.
 */
function errorEntropy({ p, length, bad, good }: BurstParameters, bound: "upper" | "lower"): number {
  const edges = new Float64Array(CELLS + 1).map((_, cell) => edgeOf(cell));
  // For each cell, its probability, and the part of that in which a burst is on.
  let [masses, bursts] = [new Float64Array(CELLS + 1), new Float64Array(CELLS + 1)];
  function add(mass: number, belief: number): void {
    const cell = cellOf(belief);
    const up =
      bound === "upper"
        ? 0
        : Math.max(0, Math.min(1, (belief - edges[cell]) / (edges[cell + 1] - edges[cell])));
    masses[cell] += mass * (1 - up);
    masses[cell + 1] += mass * up;
    bursts[cell] += mass * (1 - up) * (bound === "upper" ? belief : edges[cell]);
    bursts[cell + 1] += mass * up * edges[cell + 1];
  }
  function observe(inBurst: number, outside: number): void {
    const mass = inBurst + outside;
    if (mass > 1e-100) add(mass, Math.min(1, (inBurst * (1 - 1 / length) + outside * p) / mass));
  }

  const share = p / (p + 1 / length);
  add(share, bound === "upper" ? share : 1);
  add(1 - share, bound === "upper" ? share : 0);
  let bits = Infinity;
  for (let round = 0, change = Infinity; round < MAX_ROUNDS && change > 1e-13; round++) {
    const [before, burstsBefore, bitsBefore] = [masses, bursts, bits];
    [masses, bursts, bits] = [new Float64Array(CELLS + 1), new Float64Array(CELLS + 1), 0];
    for (let cell = 0; cell <= CELLS; cell++) {
      if (before[cell] === 0) continue;
      const inBurst = burstsBefore[cell];
      const outside = Math.max(0, before[cell] - inBurst);
      bits += before[cell] * binaryEntropy(Math.min(1, (inBurst * bad + outside * good) / before[cell]));
      observe(inBurst * bad, outside * good);
      observe(inBurst * (1 - bad), outside * (1 - good));
    }
    change = Math.abs(bits - bitsBefore);
  }
  return bits;
}

/**
 * The capacity of the Gilbert-Elliott channel when neither end is told the state: 1 less the entropy rate of
 * its errors. That has no closed form, so it is bounded from both sides, and the gap is what remains.
 */
export function burstCapacity(channel: BurstParameters): Capacity {
  for (const name of ["p", "bad", "good"] as const) checkProbability(channel?.[name], name);
  if (!(channel.length >= 1 && channel.length < Infinity)) {
    throw new BadInputError(`the mean length of a burst must be at least 1 bit, not ${channel.length}.`);
  }
  const [upper, lower] = [errorEntropy(channel, "upper"), errorEntropy(channel, "lower")];
  return { capacity: Math.max(0, 1 - upper), gap: Math.max(0, upper - lower), input: [0.5, 0.5] };
}
