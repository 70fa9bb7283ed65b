import { type MachineLimits, readMachineLimits } from "@bitloom/container/node";

let limits: MachineLimits | undefined;

/** What this run may use of the machine, read once. */
export function machineLimits(): MachineLimits {
  limits ??= readMachineLimits();
  return limits;
}
