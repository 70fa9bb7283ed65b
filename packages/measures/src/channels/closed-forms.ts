import { BadInputError } from "@bitloom/core";
import type { Matrix } from "../distribution.js";
import { binaryEntropy } from "../entropy.js";
import { jointDistribution, mutualInformation } from "../information.js";
import { checkProbability } from "../parameters.js";
import { channelSymmetry } from "./symmetry.js";

/** (1 - e)(1 - h(p / (1 - e))), for a bit that is flipped with probability p and erased with probability e. */
export function binarySymmetricCapacity(flip: number, erasure: number = 0): number {
  checkProbability(flip, "the probability of a flip");
  checkProbability(erasure, "the probability of an erasure");
  if (flip + erasure > 1 + 1e-12) {
    throw new BadInputError(
      `the probabilities of a flip and of an erasure, ${flip} and ${erasure}, sum to more than 1.`,
    );
  }
  return erasure === 1
    ? 0
    : (1 - erasure) * Math.max(0, 1 - binaryEntropy(Math.min(1, flip / (1 - erasure))));
}

/** log(1 + (1 - p) p^(p / (1 - p))), for a channel that turns a 1 into a 0 with probability p, and never back. */
export function zChannelCapacity(flip: number): number {
  checkProbability(flip, "the probability of a flip");
  return flip === 1 ? 0 : Math.log2(1 + (1 - flip) * flip ** (flip / (1 - flip)));
}

/** The capacity of a channel that is symmetric fully or in the wide sense: its information at uniform input. */
export function symmetricCapacity(channel: Matrix): number {
  if (!channelSymmetry(channel).wide) {
    throw new BadInputError("the channel is not symmetric, even in the wide sense. Use channelCapacity.");
  }
  return mutualInformation(
    jointDistribution(
      channel.map(() => 1 / channel.length),
      channel,
    ),
  );
}
