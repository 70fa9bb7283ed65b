import { checkChoice } from "@bitloom/core";

/** What nearest-word decoding does with a word that is equally near to several codewords. */
export interface TieSettings {
  /**
   * By default it is a `fail`ure. With `earliest`, the errors are taken to be at the earliest places, and then to be
   * the smallest. For a linear code that is decoding by a standard array, whose regions are all of one size.
   */
  readonly ties?: "fail" | "earliest";
}

export function settlesTies({ ties = "fail" }: TieSettings): boolean {
  return checkChoice("ties", ties, ["fail", "earliest"]) === "earliest";
}

/** Whether an error pattern comes before another of its weight. */
export function isEarlier(error: ArrayLike<number>, other: ArrayLike<number>): boolean {
  for (let index = 0; index < error.length; index++) {
    if (error[index] !== other[index])
      return other[index] === 0 || (error[index] !== 0 && error[index] < other[index]);
  }
  return false;
}
