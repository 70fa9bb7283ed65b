import type { Cell, Moments } from "./moments.js";
import type { ScalarQuantizer } from "./quantizer.js";

/** A quantizer, with what it achieves on the source that it was designed for. */
export interface DesignedQuantizer extends ScalarQuantizer {
  /** The mean squared error. */
  readonly distortion: number;
  /** The entropy of the indices, in bits a sample. */
  readonly entropy: number;
}

/** Less than this is lost in the rounding of the running sums. */
const LEAST_MASS = 1e-11;

/** Puts each level at the centroid of its cell. An empty cell joins the next. */
export function settle(moments: Moments, wanted: readonly number[]): DesignedQuantizer & { cells: Cell[] } {
  let [thresholds, cells] = [wanted, moments.cells(wanted)];
  if (cells.some(({ mass }) => mass < LEAST_MASS)) {
    thresholds = wanted.filter((_, at) => cells[at].mass >= LEAST_MASS);
    if (cells[cells.length - 1].mass < LEAST_MASS) thresholds = thresholds.slice(0, -1);
    cells = moments.cells(thresholds);
  }
  return {
    cells,
    thresholds,
    levels: cells.map(({ centroid }) => centroid),
    distortion: cells.reduce((sum, { error }) => sum + error, 0),
    entropy: cells.length === 1 ? 0 : cells.reduce((sum, { mass }) => sum - mass * Math.log2(mass), 0),
  };
}

/** Gives each value to the level with the least squared error plus price of its bits. A level may win nothing. */
function partition(cells: readonly Cell[], price: number): number[] {
  const winners = [cells[0]];
  const thresholds: number[] = [];
  for (const cell of cells.slice(1)) {
    for (;;) {
      const last = winners[winners.length - 1];
      const shift =
        price === 0 ? 0 : (price * Math.log2(last.mass / cell.mass)) / (2 * (cell.centroid - last.centroid));
      const threshold = (last.centroid + cell.centroid) / 2 + shift;
      if (thresholds.length === 0 || threshold > thresholds[thresholds.length - 1]) {
        thresholds.push(threshold);
        winners.push(cell);
        break;
      }
      thresholds.pop();
      winners.pop();
    }
  }
  return thresholds;
}

/** One round of Lloyd's algorithm. */
export function improve(moments: Moments, cells: readonly Cell[], price: number): ReturnType<typeof settle> {
  return settle(moments, partition(cells, price));
}

/**
 * Lloyd's algorithm: the best thresholds for the levels, then the best levels for the thresholds, until
 * distortion + price * entropy stops falling or `work` cells have been visited.
 */
export function runLloyd(
  moments: Moments,
  start: readonly number[],
  price: number,
  work: number,
): DesignedQuantizer {
  const cost = ({ distortion, entropy }: DesignedQuantizer): number => distortion + price * entropy;
  let design = settle(moments, start);
  for (let spent = 0; spent < work; spent += design.levels.length) {
    const next = improve(moments, design.cells, price);
    const gain = cost(design) - cost(next);
    if (gain >= 0) design = next;
    if (!(gain > 1e-13 * design.distortion)) break;
  }
  const { cells: _, ...quantizer } = design;
  return quantizer;
}
