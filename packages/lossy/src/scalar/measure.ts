import { checkSamples } from "../samples.js";
import type { DesignedQuantizer } from "./lloyd.js";
import { Moments, type Training } from "./moments.js";
import { checkQuantizer, type ScalarQuantizer } from "./quantizer.js";

/**
 * What any quantizer achieves on a density or on samples: its mean squared error, and the entropy of its indices.
 *
 * @example measureQuantizer(uniformQuantizer(4, 0, 1), { density: () => 1, low: 0, high: 1 }).distortion // 1/192
 */
export function measureQuantizer(quantizer: ScalarQuantizer, source: Training): DesignedQuantizer {
  checkQuantizer(quantizer);
  const { levels, thresholds } = quantizer;
  checkSamples(levels, "the levels");
  let [distortion, entropy] = [0, 0];
  for (const [index, { mass, centroid, error }] of Moments.of(source).cells(thresholds).entries()) {
    if (!(mass > 0)) continue;
    distortion += error + mass * (centroid - levels[index]) ** 2;
    entropy -= mass * Math.log2(mass);
  }
  return { levels, thresholds, distortion, entropy: Math.max(0, entropy) };
}
