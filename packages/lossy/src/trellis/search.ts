import { levelOf, nextState, parityOf, STATES } from "./trellis.js";

/** What an index costs in an even (0) or an odd (1) state, in squared steps. */
export type Price = (index: number, odd: number) => number;

/** For each state, the two that lead to it, each as 2 × state + parity. */
function incomingBranches(): Uint8Array {
  const branches = Array.from({ length: 2 * STATES }, (_, branch) => branch);
  return Uint8Array.from(branches.sort((a, b) => nextState(a >> 1, a & 1) - nextState(b >> 1, b & 1)));
}

/**
 * Viterbi's algorithm: the indices of the path from state 0 with the least squared error plus price.
 *
 * @param values in steps from the centre
 */
export function findPath(values: Float64Array, price: Price): Float64Array {
  const incoming = incomingBranches();
  // By 2 × odd + parity: the best index of each of the four subsets, and its cost.
  const [indices, costs] = [new Float64Array(4), new Float64Array(4)];
  function weigh(value: number, odd: number): void {
    costs[2 * odd] = costs[2 * odd + 1] = Infinity;
    const nearest = Math.round(value + (odd * Math.sign(value)) / 2);
    for (let offset = -1; offset <= 1; offset++) {
      const index = nearest + offset;
      const cost = (value - levelOf(index, odd)) ** 2 + price(index, odd);
      const subset = 2 * odd + parityOf(index);
      if (cost >= costs[subset]) continue;
      costs[subset] = cost;
      indices[subset] = index;
    }
  }

  let [totals, next] = [new Float64Array(STATES).fill(Infinity, 1), new Float64Array(STATES)];
  /** A bit for each state, which says by which branch it was best reached. */
  const choices = new Int32Array(values.length);
  for (let at = 0; at < values.length; at++) {
    weigh(values[at], 0);
    weigh(values[at], 1);
    let chosen = 0;
    for (let state = 0; state < STATES; state++) {
      const [first, second] = [incoming[2 * state], incoming[2 * state + 1]];
      const byFirst = totals[first >> 1] + costs[first & 3];
      const bySecond = totals[second >> 1] + costs[second & 3];
      next[state] = Math.min(byFirst, bySecond);
      chosen |= Number(bySecond < byFirst) << state;
    }
    choices[at] = chosen;
    [totals, next] = [next, totals];
  }

  const path = new Float64Array(values.length);
  for (let at = values.length - 1, state = totals.indexOf(Math.min(...totals)); at >= 0; at--) {
    const branch = incoming[2 * state + ((choices[at] >> state) & 1)];
    state = branch >> 1;
    weigh(values[at], state & 1);
    path[at] = indices[branch & 3];
  }
  return path;
}
