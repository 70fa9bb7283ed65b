// Finds the delta and shuffle filters that suit a block of numbers: sound, pixels, measurements or records.

import { concatBytes, type SelectionTools } from "@bitloom/core";
import { DEFAULT_PIPELINE } from "./default.js";
import { sampleSize, type Trial, WORTH_RUNNING } from "./trial.js";

/** Below this length, a filter seldom saves the bytes of its own name. */
const SHORTEST = 256;
/** Below this length there is no time for trials, and the likeliest filter is proposed. */
const SHORTEST_FOR_TRIALS = 24_576;
/** The mean bit length of a difference is 6 in noise, and about 5 in text. */
const ROUGHEST = 5.5;
const ROUGHEST_TO_GUESS = 4.6;
/** After a first trial this much larger than `default`, no other delta is tried. */
const HOPELESS = 1.5;
/** Where `default` leaves fewer bytes of the sample than this, it is so quick that trials would multiply its time. */
const NEGLIGIBLE = 100;
const SLICES = 4;
const WIDTHS = [4, 2, 8, 3, 1];

/** How a block is filtered and coded. */
interface Recipe {
  /** The bytes in a number. */
  readonly width: number;
  /** How many times differences are taken. */
  readonly order: number;
  readonly shuffled: boolean;
  readonly sorted: boolean;
}

/** The mean bit length of the difference between bytes `lag` apart, in some stretches of the block. */
function roughness(block: Uint8Array, lag: number, longestLag: number): number {
  const stretch = 48;
  const stretches = Math.min(Math.max(block.length >> 12, 2), 128);
  const spacing = Math.floor((block.length - longestLag - stretch) / stretches);
  let bits = 0;
  for (let start = longestLag + (spacing >> 1), taken = 0; taken < stretches; taken++, start += spacing) {
    for (let index = start; index < start + stretch; index++) {
      bits += 32 - Math.clz32(Math.abs(((block[index] - block[index - lag]) << 24) >> 24));
    }
  }
  return bits / (stretches * stretch);
}

/** The distance at which bytes are most alike, which is the size of a sample, a pixel or a record. */
function findPeriod(block: Uint8Array): { period: number; bits: number } {
  const longestLag = block.length < SHORTEST_FOR_TRIALS ? 16 : 64;
  let best = { period: 1, bits: Number.POSITIVE_INFINITY };
  for (let lag = 1; lag <= longestLag; lag++) {
    const bits = roughness(block, lag, longestLag);
    // A multiple of the period is nearly as good as the period, so a longer lag must win clearly.
    const margin = best.period > 1 && lag % best.period === 0 ? 0.85 : 0.95;
    if (bits < margin * best.bits) best = { period: lag, bits };
  }
  return best;
}

/** Joins evenly spaced slices, each of whole periods. */
function takeSample(block: Uint8Array, period: number): Uint8Array {
  const whole = (size: number): number => period * Math.floor(size / period);
  const size = whole(sampleSize(block) / SLICES);
  const starts = Array.from({ length: SLICES }, (_, slice) => whole(((slice + 0.5) * block.length) / SLICES));
  return concatBytes(starts.map((start) => block.subarray(start, start + size)));
}

function spell({ width, order, shuffled, sorted }: Recipe, period: number): string {
  const delta = `delta:width=${width},stride=${period / width}`;
  // Folding the sign keeps the high bytes of small differences at zero.
  const stages = Array.from({ length: order }, (_, index) =>
    index === order - 1 && width > 1 ? `${delta},zigzag=true` : delta,
  );
  if (shuffled && period > 1) stages.push(`shuffle:width=${period}`);
  return [...stages, sorted ? DEFAULT_PIPELINE : "rep+runmix"].join("+");
}

/** The best filter for a block, if one promises to beat `default`. It changes one choice at a time. */
export function bestFilter(block: Uint8Array, tools: SelectionTools): Trial | undefined {
  if (block.length < SHORTEST) return undefined;
  const { period, bits } = findPeriod(block);
  const widths = WIDTHS.filter((width) => period % width === 0).slice(0, 3);
  let recipe: Recipe = { width: widths[0], order: 1, shuffled: true, sorted: false };
  if (block.length < SHORTEST_FOR_TRIALS) {
    return bits < ROUGHEST_TO_GUESS ? { pipeline: spell(recipe, period), ratio: WORTH_RUNNING } : undefined;
  }
  if (bits > ROUGHEST) return undefined;

  const sample = takeSample(block, period);
  const usual = tools.encodedSize(DEFAULT_PIPELINE, sample);
  if (usual < NEGLIGIBLE) return undefined;
  const tried = new Set([DEFAULT_PIPELINE]);
  let ratio = Number.POSITIVE_INFINITY;
  const attempt = (change: Partial<Recipe>): void => {
    const pipeline = spell({ ...recipe, ...change }, period);
    if (tried.has(pipeline)) return;
    tried.add(pipeline);
    const result = tools.encodedSize(pipeline, sample) / usual;
    if (result < ratio) [recipe, ratio] = [{ ...recipe, ...change }, result];
  };

  attempt({ sorted: true });
  if (ratio < HOPELESS) {
    for (const width of widths) attempt({ width });
    attempt({ sorted: false });
    attempt({ order: 2 });
    attempt({ shuffled: false, sorted: true });
  }
  attempt({ order: 0, shuffled: true, sorted: true });
  return ratio < WORTH_RUNNING ? { pipeline: spell(recipe, period), ratio } : undefined;
}
