import { BadInputError } from "@bitloom/core";
import { bisect } from "./bisect.js";
import {
  checkRectangular,
  type Distribution,
  type Matrix,
  sum,
  toDistribution,
  toStochastic,
  transpose,
} from "./distribution.js";
import { binaryEntropy, uncheckedEntropy } from "./entropy.js";
import { checkInteger, checkNonNegative } from "./parameters.js";

/** A checked copy of a matrix whose entries together sum to 1. */
function toJoint(joint: Matrix): number[][] {
  checkRectangular(joint, "the joint distribution");
  const width = joint[0].length;
  const all = new Array<number>(joint.length * width);
  for (const [x, row] of joint.entries()) for (let y = 0; y < width; y++) all[x * width + y] = row[y];
  const cells = toDistribution(all, "the joint distribution");
  return joint.map((_, row) => cells.slice(row * width, (row + 1) * width));
}

/** I(X;Y) of a part of a joint distribution, times the probability of that part. */
export function weightedInformation(joint: Matrix): number {
  const rows = joint.map(sum);
  const columns = transpose(joint).map(sum);
  const total = sum(rows);
  let bits = 0;
  for (const [x, row] of joint.entries()) {
    for (let y = 0; y < row.length; y++) {
      if (row[y] > 0) bits += row[y] * (Math.log2(row[y] / rows[x]) - Math.log2(columns[y] / total));
    }
  }
  return Math.max(0, bits);
}

/** P(x, y) for an input X that is sent through a channel with a row for each input. */
export function jointDistribution(input: Distribution, channel: Matrix): number[][] {
  const probabilities = toDistribution(input, "the input");
  const rows = toStochastic(channel, "the channel");
  if (rows.length !== probabilities.length) {
    throw new BadInputError(
      `the input has ${probabilities.length} letters, but the channel has ${rows.length} rows.`,
    );
  }
  return rows.map((row, x) => row.map((probability) => probability * probabilities[x]));
}

/** H(X,Y), where `joint[x][y]` is P(x, y). */
export function jointEntropy(joint: Matrix): number {
  return sum(toJoint(joint).map(uncheckedEntropy));
}

/** H(Y|X), where `joint[x][y]` is P(x, y): what is unknown of the column once the row is known. */
export function conditionalEntropy(joint: Matrix): number {
  let bits = 0;
  for (const row of toJoint(joint)) {
    const total = sum(row);
    if (total > 0) bits += total * uncheckedEntropy(row.map((probability) => probability / total));
  }
  return bits;
}

/** I(X;Y), where `joint[x][y]` is P(x, y). */
export function mutualInformation(joint: Matrix): number {
  return weightedInformation(toJoint(joint));
}

/** I(x;y) = log(P(x, y) / P(x) P(y)) for each pair, whose mean is I(X;Y). A pair that never occurs has -Infinity. */
export function pointwiseMutualInformation(joint: Matrix): number[][] {
  const rows = toJoint(joint);
  const columns = transpose(rows).map(sum);
  return rows.map((row) => {
    const total = sum(row);
    return row.map((value, y) => (value > 0 ? Math.log2(value / total) - Math.log2(columns[y]) : -Infinity));
  });
}

/** I(X;Y|Z), where `joint[z][x][y]` is P(x, y, z). */
export function conditionalMutualInformation(joint: readonly Matrix[]): number {
  checkRectangular(joint, "the joint distribution");
  const rows = toJoint(joint.flat());
  const height = joint[0].length;
  return sum(joint.map((_, z) => weightedInformation(rows.slice(z * height, (z + 1) * height))));
}

/** D(p||q): the extra bits a letter that a code made for q spends on p. Infinity if q rules out a letter of p. */
export function kullbackLeiblerDivergence(p: Distribution, q: Distribution): number {
  const [actual, assumed] = [toDistribution(p, "p"), toDistribution(q, "q")];
  if (actual.length !== assumed.length) {
    throw new BadInputError(`p has ${actual.length} letters, but q has ${assumed.length}.`);
  }
  const terms = actual.map((value, index) =>
    value > 0 ? value * (Math.log2(value) - Math.log2(assumed[index])) : 0,
  );
  return Math.max(0, sum(terms));
}

/** Fano's bound h(Pe) + Pe log(M - 1): the most that H(U|V) can be if V misses U with probability Pe. */
export function fanoBound(errorProbability: number, alphabetSize: number): number {
  checkInteger(alphabetSize, "the alphabet's size", 2);
  return binaryEntropy(errorProbability) + errorProbability * Math.log2(alphabetSize - 1);
}

/**
 * Fano's bound turned round: the least error probability that leaves room for this H(U|V).
 *
 * @example leastErrorProbability(1 - capacity / rate, 2) // the least bit error rate at a rate above capacity
 */
export function leastErrorProbability(equivocation: number, alphabetSize: number): number {
  checkInteger(alphabetSize, "the alphabet's size", 2);
  checkNonNegative(equivocation, "the equivocation");
  if (equivocation > Math.log2(alphabetSize) + 1e-9) {
    throw new BadInputError(`${alphabetSize} letters cannot have an equivocation of ${equivocation} bits.`);
  }
  if (equivocation === 0) return 0;
  return bisect(0, 1 - 1 / alphabetSize, (error) => fanoBound(error, alphabetSize) >= equivocation);
}
