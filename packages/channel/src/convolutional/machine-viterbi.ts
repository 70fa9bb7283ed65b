import { type Machine, type Reception, receive } from "./machine.js";

/** The best path into each state, after one step of Viterbi's algorithm. */
export interface Survivors {
  /** The sum of the sizes of the soft values that it contradicts: for values of 1 and -1, its Hamming distance. */
  readonly metrics: Float64Array;
  /** The index in `branches()` of its last branch, or -1 for a state that no path reaches. */
  readonly branches: Int32Array;
}

/** The top bit of a decision marks a tie. */
const TIED = 0x8000;

/** Fills in `decisions`, and returns the metrics at the end. With a `start` of -1, paths may start anywhere. */
function advance(
  machine: Machine,
  { dataSteps, steps, costs }: Reception,
  start: number,
  decisions: Uint16Array,
  record?: Survivors[],
): Float64Array {
  const { inputs, states, next, emitted, flushing } = machine;
  let metrics = Float64Array.from({ length: states }, (_, state) =>
    start < 0 || state === start ? 0 : Number.POSITIVE_INFINITY,
  );
  let after = new Float64Array(states);
  for (let step = 0; step < steps; step++) {
    const added = costs(step);
    const row = step * states;
    after.fill(Number.POSITIVE_INFINITY);
    for (let branch = 0; branch < next.length; branch++) {
      if (step >= dataSteps && flushing[branch >> inputs] !== branch) continue;
      const metric = metrics[branch >> inputs] + added[emitted[branch]];
      const target = next[branch];
      if (metric < after[target]) {
        after[target] = metric;
        decisions[row + target] = branch;
      } else if (metric === after[target]) decisions[row + target] |= TIED;
    }
    [metrics, after] = [after, metrics];
    record?.push({
      metrics: metrics.slice(),
      branches: Int32Array.from(metrics, (metric, state) =>
        Number.isFinite(metric) ? decisions[row + state] & ~TIED : -1,
      ),
    });
  }
  return metrics;
}

/**
 * The likeliest message of any code, and whether it is the only one.
 *
 * A tail-biting path is no better than the best path from anywhere into its end state. So the states are tried in
 * the order of those bounds, until the next cannot win.
 *
 * @param record gets the survivors of the first pass
 */
export function likeliestPath(
  machine: Machine,
  soft: Float32Array,
  record?: Survivors[],
): [Uint8Array, boolean] {
  const { inputs, states, termination } = machine;
  const reception = receive(machine, soft);
  const { dataSteps, steps } = reception;
  const message = new Uint8Array(dataSteps * inputs);
  if (steps === 0) return [message, true];
  const decisions = new Uint16Array(steps * states);
  const circular = termination === "tail-biting";
  const bounds = advance(machine, reception, circular ? -1 : 0, decisions, record);
  const ends =
    termination === "zero"
      ? [0]
      : Array.from(bounds.keys()).sort((left, right) => bounds[left] - bounds[right] || 0);
  let best = Number.POSITIVE_INFINITY;
  let unique = false;
  for (const end of ends) {
    if (bounds[end] > best) break;
    const metric = circular ? advance(machine, reception, end, decisions)[end] : bounds[end];
    if (metric === best) unique = false;
    if (metric >= best) continue;
    [best, unique] = [metric, true];
    for (let step = steps - 1, state = end; step >= 0; step--) {
      const branch = decisions[step * states + state];
      if (branch & TIED) unique = false;
      for (let input = 0; step < dataSteps && input < inputs; input++)
        message[step * inputs + input] = (branch >> (inputs - 1 - input)) & 1;
      state = (branch & ~TIED) >> inputs;
    }
  }
  return [message, unique];
}
