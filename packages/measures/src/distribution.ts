import { BadInputError } from "@bitloom/core";

/** Probabilities that sum to 1. */
export type Distribution = ArrayLike<number>;
/** Rows of equal length. */
export type Matrix = readonly ArrayLike<number>[];

/** Wide enough for probabilities that were stored as 32-bit floats. */
const SUM_TOLERANCE = 1e-6;
/** A probability written as 1 - p - q may come out just below 0. */
const ROUNDING = 1e-15;

/** Thousands of numbers that were divided by their sum come this near to 1. */
const NEAR_ONE = 1e-13;

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

/** A copy of a list of finite numbers, none below 0. `name` is for messages. Down to `-slack` counts as 0. */
export function toWeights(values: ArrayLike<number>, name: string, slack: number = 0): number[] {
  if (typeof values !== "object" || !(values?.length > 0)) {
    throw new BadInputError(`${name} must be a list of at least one number.`);
  }
  const weights = new Array<number>(values.length);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (!(Number.isFinite(value) && value >= -slack))
      throw new BadInputError(
        `entry ${index} of ${name} is ${value}; it must be a finite number, 0 or more.`,
      );
    weights[index] = Math.max(0, value);
  }
  return weights;
}

/**
 * Scales counts or other weights so that they sum to 1.
 *
 * @example normalize([1, 3]) // [0.25, 0.75]
 */
export function normalize(weights: ArrayLike<number>): number[] {
  const checked = toWeights(weights, "the weights");
  const largest = checked.reduce((most, weight) => Math.max(most, weight));
  if (largest === 0) throw new BadInputError("the weights are all 0.");
  const scaled = Number.isFinite(sum(checked)) ? checked : checked.map((weight) => weight / largest);
  const total = sum(scaled);
  return scaled.map((weight) => weight / total);
}

/** A checked copy of a distribution, with its rounding removed. */
export function toDistribution(values: Distribution, name: string = "the distribution"): number[] {
  const checked = toWeights(values, name, ROUNDING);
  const total = sum(checked);
  if (Math.abs(total - 1) <= SUM_TOLERANCE) return checked.map((value) => value / total);
  throw new BadInputError(`${name} sums to ${total}, not 1. Pass counts through normalize() first.`);
}

/** Refuses anything but one or more rows of equal length. */
export function checkRectangular(rows: readonly ArrayLike<unknown>[], name: string): void {
  if (!Array.isArray(rows) || rows.length === 0 || !(rows[0]?.length > 0)) {
    throw new BadInputError(`${name} must be a list of at least one row of numbers.`);
  }
  const odd = rows.findIndex((row) => row?.length !== rows[0].length);
  if (odd >= 0) {
    throw new BadInputError(
      `row ${odd} of ${name} has ${rows[odd]?.length ?? "no"} entries, but row 0 has ${rows[0].length}.`,
    );
  }
}

/** A checked copy of a matrix whose rows are distributions. */
export function toStochastic(rows: Matrix, name: string): number[][] {
  checkRectangular(rows, name);
  return rows.map((row, index) => toDistribution(row, `row ${index} of ${name}`));
}

/** The same as typed rows. One that is typed and sums to 1 already is not copied, so none may be changed. */
export function toStochasticRows(rows: Matrix, name: string): Float64Array[] {
  checkRectangular(rows, name);
  return rows.map((row, index) =>
    row instanceof Float64Array && Math.abs(sum(row) - 1) <= NEAR_ONE && !row.some((value) => value < 0)
      ? row
      : Float64Array.from(toDistribution(row, `row ${index} of ${name}`)),
  );
}

export function transpose(rows: Matrix): number[][] {
  return Array.from(rows[0], (_, column) => rows.map((row) => row[column]));
}
