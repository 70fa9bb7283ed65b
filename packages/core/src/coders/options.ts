/** What every stream takes. */
export interface StreamOptions {
  /** Stops the stream with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** What a compressing stream takes if its format can flush. */
export interface FlushOptions extends StreamOptions {
  /** The most milliseconds until what was written can be decoded from the output. 0 flushes after each chunk. */
  readonly flushTimeout?: number;
}

/** What every decoder takes. */
export interface DecodeOptions {
  /** The most bytes to produce. By default 1 GiB for a function, and no limit for a stream. */
  readonly maxOutput?: number;
}

/** What a decoder takes if its format marks its own end, as all but .Z do. */
export interface DelimitedOptions extends DecodeOptions {
  /**
   * Is told where the compressed data ends, if anything but padding follows it. Decoding then succeeds.
   * Without this, such garbage is a `CorruptDataError`.
   */
  readonly onTrailingGarbage?: (position: number) => void;
}
