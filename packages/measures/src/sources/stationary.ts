import { BadInputError, formatCount, LimitExceededError } from "@bitloom/core";
import { type Matrix, normalize, sum } from "../distribution.js";
import { nextContext } from "./classes.js";

/** Up to this many contexts the balance equations are solved outright, in cubic time. */
const DIRECT_LIMIT = 512;
const MAX_ITERATION_WORK = 1e9;

/**
 * Grassmann, Taksar and Heyman's method: the contexts are removed one by one, and the paths through each are added
 * to the rest. Unlike a general solver it never subtracts, so even a very rare transition keeps its digits.
 */
function solveBalance(transitions: Matrix, contexts: readonly number[]): number[] {
  const places = new Map(contexts.map((context, place) => [context, place]));
  const flows = contexts.map((context, from) => {
    const row = new Float64Array(contexts.length);
    for (const [letter, probability] of Array.from(transitions[context]).entries())
      row[places.get(nextContext(transitions, context, letter)) ?? from] += probability;
    return row;
  });
  const exits = new Float64Array(contexts.length);
  for (let last = contexts.length - 1; last > 0; last--) {
    exits[last] = sum(flows[last].subarray(0, last));
    const onward = flows[last].subarray(0, last).map((flow) => flow / (exits[last] || 1));
    for (const row of flows.slice(0, last))
      for (let to = 0; to < last && row[last] > 0; to++) row[to] += row[last] * onward[to];
  }

  // Each context gets out as often as the earlier ones get in. The shares sum to 1 throughout, so none overflows.
  let shares = [1];
  for (let place = 1; place < contexts.length; place++) {
    const entries = sum(shares.map((share, from) => share * flows[from][place]));
    const whole = entries + exits[place];
    if (whole === 0)
      throw new BadInputError("the source's transitions are too rare to weigh against each other.");
    shares = [...shares.map((share) => share * (exits[place] / whole)), entries / whole];
  }
  const stationary = transitions.map(() => 0);
  for (const [place, context] of contexts.entries()) stationary[context] = shares[place];
  return stationary;
}

/** Runs the chain until it settles. It stays put half of the time, so that a periodic one settles too. */
function iterateBalance(transitions: Matrix, contexts: readonly number[]): Float64Array {
  const letters = transitions[0].length;
  let current = new Float64Array(transitions.length);
  for (const context of contexts) current[context] = 1 / contexts.length;
  for (let work = 0; work < MAX_ITERATION_WORK; work += contexts.length * letters) {
    const next = current.map((probability) => probability / 2);
    for (const context of contexts) {
      for (let letter = 0; letter < letters; letter++) {
        next[nextContext(transitions, context, letter)] +=
          (current[context] * transitions[context][letter]) / 2;
      }
    }
    let change = 0;
    for (const context of contexts) change += Math.abs(next[context] - current[context]);
    if (change < 1e-14) return next;
    current = next;
  }
  throw new LimitExceededError(
    `a source with ${formatCount(contexts.length)} contexts mixes too slowly to find its stationary distribution.`,
  );
}

/** The long-run probability of each context, for a source that stays in one closed class. */
export function stationaryDistribution(transitions: Matrix, contexts: readonly number[]): number[] {
  return normalize((contexts.length <= DIRECT_LIMIT ? solveBalance : iterateBalance)(transitions, contexts));
}
