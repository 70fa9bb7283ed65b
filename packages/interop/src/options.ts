import {
  BadOptionsError,
  checkInteger,
  checkOptions,
  DEFAULT_MEMORY_LIMIT,
  formatCount,
  LimitExceededError,
} from "@bitloom/core";
import type { DelimitedOptions } from "@bitloom/core/coders";

/** What the encoders take. */
export interface EncodeOptions {
  /** The effort, on the scale of the format's own tool, and with its default. */
  readonly level?: number;
}

/** The start of a zstd or LZ4 frame, or of an xz or brotli stream. */
export interface FrameHeader {
  /** The checksum that guards its data. */
  readonly check: "none" | "crc32" | "crc64" | "sha256" | "xxh32" | "xxh64";
}

/** What the decoders take. */
export interface DecodeOptions extends DelimitedOptions {
  /** The largest window that the data may ask for, in bytes; 1 GiB by default. */
  readonly memory?: number;
  /** Is called for each frame, before any of its data. */
  readonly onHeader?: (header: FrameHeader) => void;
}

/** A format's levels. */
export interface Levels {
  readonly least: number;
  readonly most: number;
  readonly usual: number;
}

export function levelOf(options: EncodeOptions, { least, most, usual }: Levels): number {
  const { level = usual } = checkOptions(options);
  return checkInteger("level", level, least, most);
}

export function checkLimits(options: DecodeOptions): void {
  const { maxOutput, memory } = checkOptions(options);
  for (const [name, limit] of Object.entries({ maxOutput, memory })) {
    if (limit === undefined || (typeof limit === "number" && limit >= 0)) continue;
    throw new BadOptionsError(`${name} must be a number of bytes, not ${String(limit)}.`);
  }
}

/** Refuses a window that is over the limit. A decoder calls this before its library sees the header. */
export function checkWindow(
  format: string,
  size: number,
  { memory = DEFAULT_MEMORY_LIMIT }: DecodeOptions,
): void {
  if (size <= memory) return;
  throw new LimitExceededError(
    `the ${format} data needs a window of ${formatCount(size)} bytes, over the memory limit of ${formatCount(memory)}. ` +
      "Raise it with --memory (memory).",
  );
}

export function outOfMemory(format: string): LimitExceededError {
  return new LimitExceededError(`${format} could not get the memory for its window.`);
}
