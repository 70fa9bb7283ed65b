import { checkInteger } from "@bitloom/core";
import { MAX_LEVELS, rankOf } from "../samples.js";
import { type DesignedQuantizer, improve, runLloyd, settle } from "./lloyd.js";
import { Moments, type Training } from "./moments.js";
import { checkQuantizer, type ScalarQuantizer } from "./quantizer.js";

const WORK = 500_000;

/** Panter and Dite's rule, which is the best for many levels: space them as the cube root of the density. */
function compandedThresholds({ points, masses, width }: Moments, count: number): number[] {
  // Single gaps between samples are too noisy, so runs of them are taken together.
  const run = width > 0 ? 1 : Math.max(1, Math.min(16, Math.floor(points.length / count / 4)));
  const [edges, sums] = [[points[0]], [0]];
  for (let start = 0; start + 1 < points.length; start += run) {
    const end = Math.min(start + run, points.length - 1);
    let mass = 0;
    for (let at = start; at < end; at++) mass += masses[at] + masses[at + 1];
    edges.push(points[end]);
    sums.push(sums[sums.length - 1] + Math.cbrt(mass) * Math.cbrt(points[end] - points[start]) ** 2);
  }
  return Array.from({ length: count - 1 }, (_, index) => {
    const target = ((index + 1) / count) * sums[sums.length - 1];
    const at = rankOf(sums, target) - 1;
    return edges[at] + ((edges[at + 1] - edges[at]) * (target - sums[at])) / (sums[at + 1] - sums[at]);
  });
}

/** Splits the cells with the most error at their centroids, to make up for cells that were empty. */
function refill(moments: Moments, thresholds: readonly number[], count: number): number[] {
  const { cells } = settle(moments, thresholds);
  const worst = cells.toSorted((a, b) => b.error - a.error).slice(0, count - cells.length);
  return [...thresholds, ...worst.map(({ centroid }) => centroid)].sort((a, b) => a - b);
}

/**
 * The quantizer with `count` levels and the least mean squared error, by Lloyd's algorithm. The optimum is global
 * if the density is log-concave, as Gauss's and Laplace's are, and local otherwise. Samples with no more than
 * `count` different values get one level for each.
 *
 * @example lloydMaxQuantizer({ density: (x) => Math.exp(-x * x / 2), low: -8, high: 8 }, 4).distortion // 0.117482
 */
export function lloydMaxQuantizer(training: Training, count: number): DesignedQuantizer {
  checkInteger("the number of levels", count, 1, MAX_LEVELS);
  const moments = Moments.of(training);
  if (moments.width === 0 && moments.points.length <= count) {
    const levels = [...moments.points];
    // Between two neighbouring doubles the middle may round down to the lower, which belongs below the threshold.
    const thresholds = levels
      .slice(1)
      .map((level, at) => ((level + levels[at]) / 2 > levels[at] ? (level + levels[at]) / 2 : level));
    return { levels, thresholds, distortion: 0, entropy: settle(moments, thresholds).entropy };
  }
  let design = runLloyd(moments, compandedThresholds(moments, count), 0, WORK);
  while (design.levels.length < count) {
    const next = runLloyd(moments, refill(moments, design.thresholds, count), 0, WORK);
    if (!(next.distortion < design.distortion)) break;
    design = next;
  }
  return design;
}

/**
 * The rounds of Lloyd's algorithm, from the thresholds of any quantizer. Each has its levels at the centroids of its
 * cells, and the next has its thresholds halfway between those levels. An empty cell joins its neighbour. They never
 * end, so stop when the distortion no longer falls.
 *
 * @example const [first, second] = lloydRounds(samples, uniformQuantizer(4, -1, 1))
 */
export function lloydRounds(training: Training, start: ScalarQuantizer): Generator<DesignedQuantizer, never> {
  checkQuantizer(start);
  const moments = Moments.of(training);
  function* rounds(first: ReturnType<typeof settle>): Generator<DesignedQuantizer, never> {
    for (let design = first; ; design = improve(moments, design.cells, 0)) {
      const { cells: _, ...quantizer } = design;
      yield quantizer;
    }
  }
  return rounds(settle(moments, start.thresholds));
}
