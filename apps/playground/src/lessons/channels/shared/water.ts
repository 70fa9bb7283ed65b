import { gaussianCapacity, type Spectrum, waterFilling } from "@bitloom/measures";
import type { Vessel } from "../../../course/drawings/channels/vessel.js";

export const POURINGS = 10;
const BANDS = 64;

/** A spectrum at the middles of equal bands, from the frequency 0 to π. */
export function bandsOf(spectrum: Spectrum): number[] {
  return Array.from({ length: BANDS }, (_, band) => spectrum((Math.PI * (band + 0.5)) / BANDS));
}

/** The best sharing of ever more of some power, from none to all. */
export function pour(
  noises: readonly number[],
  power: number,
): (Vessel["frames"][number] & { poured: number; capacity: number; used: number })[] {
  return Array.from({ length: POURINGS + 1 }, (_, step) => {
    const poured = (power * step) / POURINGS;
    const { level, powers, capacity } = waterFilling(noises, poured);
    const bits = powers.map((share, index) => gaussianCapacity(share / noises[index]));
    return {
      level,
      depths: powers,
      bits,
      poured,
      capacity,
      used: powers.filter((share) => share > 0).length,
    };
  });
}
