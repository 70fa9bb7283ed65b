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
