import { BitloomError, messageOf, PluginError } from "@bitloom/core";

/** Runs a plugin's code, and names it in any error that is not one of ours. */
export function blaming<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof BitloomError) throw cause;
    throw new PluginError(`${name} failed: ${messageOf(cause)}`, { cause });
  }
}

/** The same for code that must give `count` soft values. */
export function softValuesFrom(name: string, count: number, work: () => Float32Array): Float32Array {
  const soft = blaming(name, work);
  if (soft instanceof Float32Array && soft.length >= count && !soft.includes(Number.NaN))
    return soft.subarray(0, count);
  throw new PluginError(`${name} must return a Float32Array with a number for each of the ${count} bits.`);
}
