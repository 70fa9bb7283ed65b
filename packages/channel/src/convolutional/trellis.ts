import { BadOptionsError } from "@bitloom/core";
import { countOnes } from "../bits.js";

/** A register is the last K inputs, the newest in bit 0. A state is the last K - 1. */
export interface Trellis {
  readonly constraint: number;
  readonly outputs: number;
  /** For each register, the output bits, the first generator's highest. */
  readonly emitted: Uint8Array;
  /** For each step of the puncturing pattern, a mask of the outputs that are sent. */
  readonly masks: readonly number[];
  /** For each step of the pattern, the bits sent before it; and last, the bits sent in a whole period. */
  readonly sentBefore: readonly number[];
}

export const MAX_CONSTRAINT: number = 15;
const MAX_PERIOD = 32;
const PATTERNS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["2/3", "10/11"],
  ["3/4", "101/110"],
  ["5/6", "10101/11010"],
  ["7/8", "1000101/1111010"],
]);

export function parseMasks(puncture: string, outputs: number): number[] {
  if (puncture === "none" || puncture === `1/${outputs}`) return [(1 << outputs) - 1];
  const rows = (PATTERNS.get(puncture) ?? String(puncture)).split("/");
  const period = rows[0].length;
  if (
    rows.length !== outputs ||
    period > MAX_PERIOD ||
    rows.some((row) => row.length !== period || !/^[01]+$/.test(row))
  ) {
    throw new BadOptionsError(
      `the puncturing "${puncture}" must be ${outputs} equal rows of up to ${MAX_PERIOD} 0s and 1s, like 101/110, ` +
        `or for two generators one of the rates ${[...PATTERNS.keys()].join(", ")}.`,
    );
  }
  const masks = Array.from(rows[0], (_, step) => Number.parseInt(rows.map((row) => row[step]).join(""), 2));
  if (masks.includes(0))
    throw new BadOptionsError(`the puncturing "${puncture}" has a step that sends nothing.`);
  return masks;
}

/** Whether some endless input with ones in it sends only zeros: a silent cycle, besides resting in state 0. */
function isCatastrophic({ emitted, masks }: Trellis): boolean {
  const states = emitted.length / 2;
  const forSilentEdges = (node: number, visit: (target: number) => void): void => {
    const [phase, state] = [Math.floor(node / states), node % states];
    for (let register = Math.max(1, 2 * state); register <= 2 * state + 1; register++) {
      if ((emitted[register] & masks[phase]) === 0)
        visit(((phase + 1) % masks.length) * states + (register % states));
    }
  };
  // Waiting in state 0 is free, so all its phases are one node. Nodes that nothing leads to are removed in turn.
  const merged = (node: number): number => (node % states === 0 ? 0 : node);
  const entering = new Int32Array(states * masks.length);
  for (let node = 0; node < entering.length; node++)
    forSilentEdges(node, (target) => entering[merged(target)]++);
  const removed = Array.from(entering.keys()).filter((node) => entering[merged(node)] === 0);
  for (const node of removed) {
    forSilentEdges(node, (target) => {
      if (--entering[merged(target)] > 0) return;
      removed.push(...(merged(target) === 0 ? masks.map((_, phase) => phase * states) : [target]));
    });
  }
  return removed.length < entering.length;
}

/** The trellis of a code with one input and no feedback, as the kernel takes it. */
export function buildTrellis(generators: readonly number[], puncture: string): Trellis {
  const outputs = generators.length;
  const constraint = 32 - Math.clz32(Math.max(...generators));
  if (constraint < 2) throw new BadOptionsError("these generators have no memory. Use the repetition code.");

  const emitted = new Uint8Array(2 ** constraint);
  for (let age = 0; age < constraint; age++) {
    const taps = generators.reduce(
      (bits, generator) => (bits << 1) | ((generator >> (constraint - 1 - age)) & 1),
      0,
    );
    for (let newer = 0; newer < 1 << age; newer++) emitted[(1 << age) + newer] = emitted[newer] ^ taps;
  }
  const masks = parseMasks(puncture, outputs);
  const sentBefore = [0];
  for (const [phase, mask] of masks.entries()) sentBefore.push(sentBefore[phase] + countOnes(mask));
  const trellis = { constraint, outputs, emitted, masks, sentBefore };
  if (isCatastrophic(trellis)) {
    throw new BadOptionsError(
      `the generators ${generators.map((taps) => taps.toString(8)).join("/")}${masks.length > 1 || sentBefore[1] < outputs ? " with this puncturing" : ""} ` +
        "are catastrophic: a few wrong bits could spoil any amount of data.",
    );
  }
  return trellis;
}

/** The bits sent in the first `steps` steps. */
export function sentBits({ masks, sentBefore }: Trellis, steps: number): number {
  return Math.floor(steps / masks.length) * sentBefore[masks.length] + sentBefore[steps % masks.length];
}

/** The steps for a message, with the K - 1 zeros that end it in state 0. An empty message takes none. */
export function stepsFor({ constraint }: Trellis, dataBits: number): number {
  return dataBits === 0 ? 0 : dataBits + constraint - 1;
}

export function encodedBits(trellis: Trellis, dataBits: number): number {
  return sentBits(trellis, stepsFor(trellis, dataBits));
}
