// The closed classes of a Markov chain, and the chance of ending in each.
import { formatCount, LimitExceededError } from "@bitloom/core";
import { type Matrix, sum } from "../distribution.js";

/** The passing contexts are removed one by one, in cubic time. */
const MAX_PASSING = 1024;

/** The context that follows another once a letter is added. */
export function nextContext(transitions: Matrix, context: number, letter: number): number {
  return (context * transitions[0].length + letter) % transitions.length;
}

/** All that can be reached from `start` and is not yet `seen`, which it then is. */
function flood(
  start: number,
  seen: Uint8Array,
  neighbours: (context: number, visit: (other: number) => void) => void,
): number[] {
  const queue = [start];
  seen[start] = 1;
  for (const context of queue) {
    neighbours(context, (other) => {
      if (!seen[other]) queue.push(other);
      seen[other] = 1;
    });
  }
  return queue;
}

/** The sets of contexts that the source never leaves once it is in them, and within which it goes everywhere. */
export function findClosedClasses(transitions: Matrix): number[][] {
  const [count, letters] = [transitions.length, transitions[0].length];
  if (count === 1) return [[0]];
  function forward(context: number, visit: (other: number) => void): void {
    for (let letter = 0; letter < letters; letter++)
      if (transitions[context][letter] > 0) visit(nextContext(transitions, context, letter));
  }
  function backward(context: number, visit: (other: number) => void): void {
    for (let other = Math.floor(context / letters); other < count; other += count / letters)
      if (transitions[other][context % letters] > 0) visit(other);
  }
  const roots: number[] = [];
  const flooded = new Uint8Array(count);
  for (let context = 0; context < count; context++)
    if (!flooded[context]) roots.push(flood(context, flooded, backward)[0]);
  // A root leads to no earlier one. So it is recurrent unless it leads to a later one, and those are taken first.
  const [drained, taken] = [new Uint8Array(count), new Uint8Array(count)];
  const classes: number[][] = [];
  for (const root of roots.reverse()) {
    if (drained[root]) continue;
    flood(root, drained, backward);
    classes.push(flood(root, taken, forward).sort((a, b) => a - b));
  }
  return classes.sort((a, b) => a[0] - b[0]);
}

/** The chance of ending in each class, from a distribution of contexts. It never subtracts, so rare ways out keep their digits. */
export function absorption(
  transitions: Matrix,
  classes: readonly number[][],
  start: readonly number[],
): number[] {
  const places = new Int32Array(transitions.length).fill(-1);
  for (const [place, contexts] of classes.entries()) for (const context of contexts) places[context] = place;
  const passing = [...transitions.keys()].filter((context) => places[context] < 0);
  if (passing.length > MAX_PASSING) {
    throw new LimitExceededError(
      `${formatCount(passing.length)} contexts are outside the closed classes, over the limit of ${formatCount(MAX_PASSING)}.`,
    );
  }
  for (const [index, context] of passing.entries()) places[context] = classes.length + index;
  function gather(chances: ArrayLike<number>, contextOf: (index: number) => number): Float64Array {
    const row = new Float64Array(classes.length + passing.length);
    for (let index = 0; index < chances.length; index++) row[places[contextOf(index)]] += chances[index];
    return row;
  }
  const outcome = gather(start, (context) => context);
  const flows = passing.map((context) =>
    gather(transitions[context], (letter) => nextContext(transitions, context, letter)),
  );
  for (let row = flows.pop(); row; row = flows.pop()) {
    const last = classes.length + flows.length;
    const exits = sum(row.subarray(0, last));
    for (const other of [outcome, ...flows])
      for (let to = 0; to < last && other[last] > 0; to++) other[to] += other[last] * (row[to] / exits);
  }
  return [...outcome.subarray(0, classes.length)];
}
