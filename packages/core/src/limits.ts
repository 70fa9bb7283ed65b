import { LimitExceededError } from "./errors.js";

/** The most stages in a pipeline, with its presets expanded. */
export const MAX_STAGES: number = 16;
/** The largest block of a frame: 128 MiB. */
export const MAX_BLOCK_SIZE: number = 134_217_728;
/** The memory that a file may ask of a decoder unless the caller allows more: 1 GiB. */
export const DEFAULT_MEMORY_LIMIT: number = 1_073_741_824;
/** The output of a one-shot decode unless the caller allows more: 1 GiB. */
export const DEFAULT_MAX_OUTPUT: number = 1_073_741_824;

/** Writes a count with thousands separators, without the start-up cost of `Intl`. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Refuses an output of `size` bytes if it passes the limit. A decoder calls this before it allocates. */
export function checkOutputSize(size: number, maxOutput: number = DEFAULT_MAX_OUTPUT): void {
  if (size <= maxOutput) return;
  throw new LimitExceededError(
    `the output needs ${formatCount(size)} bytes or more, over the limit of ${formatCount(maxOutput)}. ` +
      "Raise it with --max-output (maxOutput).",
  );
}
