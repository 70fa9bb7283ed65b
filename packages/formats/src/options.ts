import { BadOptionsError } from "@bitloom/core";

/** What every stream takes. */
export interface StreamOptions {
  /** Stops the stream with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** What every decoder takes. */
export interface DecodeOptions {
  /** The most bytes to produce. By default 1 GiB for a function, and no limit for a stream. */
  readonly maxOutput?: number;
}

/** What a decoder takes if its format marks its own end, as all but .Z do. */
export interface DelimitedOptions extends DecodeOptions {
  /**
   * Is told where the compressed data ends, if anything but zeros follows it. Decoding then succeeds.
   * Without this, such garbage is a `CorruptDataError`.
   */
  readonly onTrailingGarbage?: (position: number) => void;
}

/** Refuses a bare value in place of options, as in `encodeGzip(bytes, 9)`, which would pass for none. */
export function checkOptions<Options>(options: Options): Options {
  if (typeof options === "object" && options !== null) return options;
  throw new BadOptionsError(`options come in an object, as { name: value }, not as ${String(options)}.`);
}

/** Returns an option's value, if it is an integer within bounds. */
export function checkRange(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new BadOptionsError(`${name} must be an integer from ${least} to ${most}, not ${String(value)}.`);
}
