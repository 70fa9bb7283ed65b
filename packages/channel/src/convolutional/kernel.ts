import { type Kernel, lazyKernel } from "@bitloom/core";
import wasm from "../generated/viterbi.js";
import { kernelOrTwin, type Twin } from "../twin.js";

/** See kernels/viterbi.ts. */
export interface ViterbiExports {
  quantize(values: number, count: number, unit: number, gain: number, limit: number): boolean;
  advance(
    metrics: number,
    signs: number,
    soft: number,
    decisions: number,
    steps: number,
    groups: number,
    outputs: number,
    symmetric: boolean,
  ): void;
  traceBack(
    decisions: number,
    steps: number,
    kept: number,
    groups: number,
    state: number,
    bits: number,
  ): number;
}

/** A float this large has no fraction, so adding it rounds as the kernel does. */
const ROUNDER = 1.5 * 2 ** 23;

function decisionIndex(step: number, groups: number, state: number): number {
  return 16 * groups * step + ((state & ~15) | ((state & 1) << 3) | ((state >> 1) & 7));
}

export const viterbiTwin: Twin<ViterbiExports> = (memory) => ({
  quantize(values, count, unit, gain, limit) {
    const floats = new Float32Array(memory().buffer, values, count);
    const numbers = !floats.includes(Number.NaN);
    const integers = new Int16Array(floats.buffer, values, count);
    for (let index = 0; index < count; index++) {
      const scaled = Math.fround(Math.fround(floats[index] / unit) * Math.fround(gain));
      integers[index] = Math.fround(Math.max(-limit, Math.min(limit, scaled)) + ROUNDER) - ROUNDER;
    }
    return numbers;
  },
  advance(metrics, signs, soft, decisions, steps, groups, outputs) {
    const bytes = new Int8Array(memory().buffer);
    const words = new Int16Array(bytes.buffer);
    const current = new Int16Array(bytes.buffer, metrics, 16 * groups);
    const next = current.slice();
    const branch = (step: number, butterfly: number, row: number): number => {
      const first = signs / 2 + 8 * outputs * (4 * (butterfly >> 3) + row) + (butterfly & 7);
      let sum = 0;
      for (let output = 0; output < outputs; output++) {
        sum += words[first + 8 * output] * words[soft / 2 + step * outputs + output];
      }
      return sum;
    };
    for (let step = 0; step < steps; step++) {
      for (let state = 0; state < next.length; state++) {
        const butterfly = state >> 1;
        const lower = current[butterfly] + branch(step, butterfly, state & 1);
        const upper = current[butterfly + 8 * groups] + branch(step, butterfly, 2 + (state & 1));
        bytes[decisions + decisionIndex(step, groups, state)] = Math.max(-128, Math.min(127, lower - upper));
        next[state] = Math.max(lower, upper) - current[0];
      }
      current.set(next);
    }
  },
  traceBack(decisions, steps, kept, groups, last, bits) {
    const bytes = new Int8Array(memory().buffer);
    let ties = 0;
    for (let step = steps - 1, state = last; step >= 0; step--) {
      const lead = bytes[decisions + decisionIndex(step, groups, state)];
      bytes[bits + step] = state & 1;
      if (lead === 0 && step < kept) ties++;
      state = (state >> 1) + (lead < 0 ? 8 * groups : 0);
    }
    return ties;
  },
});

export const viterbiKernel: () => Kernel<ViterbiExports> = /* @__PURE__ */ kernelOrTwin(
  /* @__PURE__ */ lazyKernel("Viterbi decoding", wasm),
  viterbiTwin,
);
