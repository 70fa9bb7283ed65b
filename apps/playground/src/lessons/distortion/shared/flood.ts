import { gaussianRateDistortion, reverseWaterFilling } from "@bitloom/measures";
import type { Vessel } from "../../../course/drawings/channels/vessel.js";

export const DRAININGS = 10;

/** The best sharing of ever less error, from all the variance down to a share of it, by equal factors. */
export function drain(
  variances: readonly number[],
  share: number,
): (Vessel["frames"][number] & { error: number; rate: number; coded: number })[] {
  const total = variances.reduce((sum, variance) => sum + variance);
  return Array.from({ length: DRAININGS + 1 }, (_, step) => {
    const error = total * share ** (step / DRAININGS);
    const found = reverseWaterFilling(variances, error);
    // With all the variance given up, rounding must not leave a sliver to code.
    const { level, distortions, rate } =
      step === 0 ? { level: Math.max(...variances), distortions: variances, rate: 0 } : found;
    const bits = variances.map((variance) => gaussianRateDistortion(variance, level));
    return { level, depths: distortions, bits, error, rate, coded: bits.filter(Boolean).length };
  });
}
