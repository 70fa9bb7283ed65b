import { checkChoice, checkOptions } from "@bitloom/core";
import { checkedSoft } from "../soft/soft-code.js";
import { SUREST } from "../soft/values.js";
import { buildMachine, receive } from "./machine.js";
import { type ConvolutionalSettings, readTaps, SETTING_NAMES } from "./settings.js";

/** A convolutional code, and how its BCJR decoder adds probabilities. */
export interface BcjrSettings extends ConvolutionalSettings {
  /** "log-map", the default, is exact. "max-log" keeps only the largest term of each sum. */
  readonly algorithm?: "log-map" | "max-log";
}

const IMPOSSIBLE = Number.POSITIVE_INFINITY;

/** -ln(e^-a + e^-b). */
function addCosts(left: number, right: number): number {
  const least = Math.min(left, right);
  return least === IMPOSSIBLE ? least : least - Math.log1p(Math.exp(-Math.abs(left - right)));
}

/**
 * Makes a decoder by Bahl, Cocke, Jelinek and Raviv's algorithm. From the log-likelihood ratios of a received word,
 * and any that the message bits have beforehand, it gives those of the message bits afterwards.
 *
 * @example bcjr({ generators: ["13", "15"], feedback: "13" })(soft, priors) // a constituent decoder of LTE
 */
export function bcjr(
  settings: BcjrSettings = {},
): (soft: ArrayLike<number>, priors?: ArrayLike<number>) => Float32Array {
  checkOptions(settings, [...SETTING_NAMES, "algorithm"]);
  const { algorithm = "log-map" } = settings;
  const add =
    checkChoice("the algorithm", algorithm, ["log-map", "max-log"]) === "max-log" ? Math.min : addCosts;
  const machine = buildMachine(readTaps(settings));
  const { inputs, states, next, emitted, flushing, termination } = machine;
  const isSet = (branch: number, input: number): number => (branch >> (inputs - 1 - input)) & 1;

  return (soft, givenPriors) => {
    const { dataSteps, steps, costs } = receive(machine, checkedSoft(soft));
    const length = dataSteps * inputs;
    const priors = givenPriors === undefined ? new Float32Array(length) : checkedSoft(givenPriors, length);
    const branchCosts = new Float64Array(next.length);
    function weigh(step: number): void {
      const received = costs(step);
      for (let branch = 0; branch < next.length; branch++) {
        let cost =
          step < dataSteps || flushing[branch >> inputs] === branch ? received[emitted[branch]] : IMPOSSIBLE;
        for (let input = 0; step < dataSteps && input < inputs; input++)
          cost += Math.min(
            SUREST,
            Math.max(0, (2 * isSet(branch, input) - 1) * priors[step * inputs + input]),
          );
        branchCosts[branch] = cost;
      }
    }

    const forward = new Float64Array((steps + 1) * states);
    const totals = new Float64Array(2 * length).fill(IMPOSSIBLE);
    // A tail-biting code is the sum over the states that it may start and end in.
    for (let start = 0; start < (termination === "tail-biting" ? states : 1); start++) {
      forward.fill(IMPOSSIBLE)[start] = 0;
      for (let step = 0; step < steps; step++) {
        weigh(step);
        for (let branch = 0; branch < next.length; branch++) {
          const target = (step + 1) * states + next[branch];
          forward[target] = add(
            forward[target],
            forward[step * states + (branch >> inputs)] + branchCosts[branch],
          );
        }
      }
      let backward = new Float64Array(states).fill(termination === "none" ? 0 : IMPOSSIBLE);
      backward[start] = 0;
      for (let step = steps - 1; step >= 0; step--) {
        weigh(step);
        const before = new Float64Array(states).fill(IMPOSSIBLE);
        for (let branch = 0; branch < next.length; branch++) {
          const state = branch >> inputs;
          const onward = branchCosts[branch] + backward[next[branch]];
          before[state] = add(before[state], onward);
          for (let input = 0; step < dataSteps && input < inputs; input++) {
            const total = 2 * (step * inputs + input) + isSet(branch, input);
            totals[total] = add(totals[total], forward[step * states + state] + onward);
          }
        }
        backward = before;
      }
    }
    return Float32Array.from({ length }, (_, bit) => totals[2 * bit + 1] - totals[2 * bit]);
  };
}
