import fc from "fast-check";
import { normalize } from "./distribution.js";

const weight = fc.oneof(
  fc.constant(0),
  fc.integer({ min: 1, max: 100 }),
  fc.nat(30).map((power) => 10 ** -power),
);

/** Distributions with zeros and tiny probabilities among the rest. */
export const distribution = (size) =>
  fc
    .array(weight, { minLength: size, maxLength: size })
    .filter((weights) => weights.some(Boolean))
    .map(normalize);

export const stochastic = (rows, columns) =>
  fc.array(distribution(columns), { minLength: rows, maxLength: rows });
