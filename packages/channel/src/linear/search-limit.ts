import { LimitExceededError } from "@bitloom/core";

/** The most steps of an exhaustive search: a few seconds' work. */
export const MAX_STEPS: number = 2 ** 30;

/** Refuses a search before it starts. */
export function checkSearch(task: string, steps: number, limit: number = MAX_STEPS): void {
  if (steps <= limit) return;
  const size = steps < Number.POSITIVE_INFINITY ? `about 2^${Math.ceil(Math.log2(steps))}` : "over 2^1023";
  throw new LimitExceededError(
    `${task} takes ${size} steps, over the limit of 2^${Math.log2(limit)}. Use a smaller code.`,
  );
}
