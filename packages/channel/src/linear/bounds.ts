import { BadOptionsError, checkInteger } from "@bitloom/core";

/** The length of a code's words, the least distance between two of them, and the size of its alphabet. */
export interface CodeShape {
  readonly n: number;
  readonly distance: number;
  /** 2 if absent. */
  readonly radix?: number;
}

const MAX_LENGTH = 16_384;

/** The number of words within `radius` of one word. */
export function ballSize(n: number, radius: number, radix: number): bigint {
  let total = 1n;
  for (let weight = 1, shell = 1n; weight <= radius; weight++) {
    shell = (shell * BigInt((n - weight + 1) * (radix - 1))) / BigInt(weight);
    total += shell;
  }
  return total;
}

/** The number of all words, once the shape has been checked. */
function spaceSize(shape: CodeShape): bigint {
  const { n, distance, radix = 2 } = shape ?? {};
  checkInteger("the length n", n, 1, MAX_LENGTH);
  checkInteger("the distance", distance, 1, n);
  checkInteger("the radix", radix, 2, 65_536);
  return BigInt(radix) ** BigInt(n);
}

function packedBall({ n, distance, radix = 2 }: CodeShape): bigint {
  return ballSize(n, (distance - 1) >> 1, radix);
}

/** No code of this shape has more words: the balls that it corrects must not overlap. */
export function hammingBound(shape: CodeShape): bigint {
  return spaceSize(shape) / packedBall(shape);
}

/** Some code of this shape has at least this many words, and the greedy code is one. */
export function gilbertBound(shape: CodeShape): bigint {
  return (spaceSize(shape) - 1n) / ballSize(shape.n, shape.distance - 1, shape.radix ?? 2) + 1n;
}

/** No code of this shape has more words: they still differ with `distance - 1` symbols deleted. */
export function singletonBound(shape: CodeShape): bigint {
  return spaceSize(shape) / BigInt(shape.radix ?? 2) ** BigInt(shape.distance - 1);
}

/**
 * Whether a code of this shape with `size` words is perfect: the balls that it corrects fill the space.
 *
 * @example isPerfect({ n: 23, distance: 7, size: 4096 }) // true
 */
export function isPerfect(code: CodeShape & { readonly size: number | bigint }): boolean {
  if (typeof code?.size !== "bigint" && !Number.isInteger(code?.size)) {
    throw new BadOptionsError(`the size of a code must be an integer, not ${code?.size}.`);
  }
  return spaceSize(code) === BigInt(code.size) * packedBall(code) && code.distance % 2 === 1;
}
