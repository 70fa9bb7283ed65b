/** The kind of a failure. Codes are stable, so programs may branch on them. */
export type ErrorCode =
  | "BAD_OPTIONS"
  | "BAD_INPUT"
  | "UNKNOWN_CODEC"
  | "CORRUPT_DATA"
  | "TRUNCATED_DATA"
  | "LIMIT_EXCEEDED"
  | "UNCORRECTABLE"
  | "UNSUPPORTED"
  | "PLUGIN_FAULT"
  | "WORKER_FAILED";

const BRAND: unique symbol = Symbol.for("bitloom.error");

/** The base of every error that Bitloom throws. */
export class BitloomError extends Error {
  /** The code that a subclass stands for. */
  static readonly code: ErrorCode | undefined;
  readonly code: ErrorCode;

  constructor(code: ErrorCode, name: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
    this.name = name;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** A plugin may bring its own copy of this package, so `instanceof` goes by brand and code. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (typeof value !== "object" || value === null || !(BRAND in value)) return false;
    // biome-ignore-start lint/complexity/noThisInStatic: `this` is the subclass to the right of `instanceof`
    if (!Object.hasOwn(this, "code")) return Object.prototype.isPrototypeOf.call(this.prototype, value);
    return this.code === undefined || this.code === (value as unknown as BitloomError).code;
    // biome-ignore-end lint/complexity/noThisInStatic: see above
  }
}

/** An option, a parameter or a pipeline is not valid. */
export class BadOptionsError extends BitloomError {
  static override readonly code = "BAD_OPTIONS";
  constructor(message: string, options?: ErrorOptions) {
    super("BAD_OPTIONS", "BadOptionsError", message, options);
  }
}

/** A value to be encoded or measured is outside what the function accepts. */
export class BadInputError extends BitloomError {
  static override readonly code = "BAD_INPUT";
  constructor(message: string, options?: ErrorOptions) {
    super("BAD_INPUT", "BadInputError", message, options);
  }
}

/** A pipeline or a file names a codec or a model that is not registered. */
export class UnknownCodecError extends BitloomError {
  static override readonly code = "UNKNOWN_CODEC";
  constructor(message: string, options?: ErrorOptions) {
    super("UNKNOWN_CODEC", "UnknownCodecError", message, options);
  }
}

/** Encoded data breaks its format or fails a checksum. */
export class CorruptDataError extends BitloomError {
  static override readonly code = "CORRUPT_DATA";
  constructor(message: string, options?: ErrorOptions) {
    super("CORRUPT_DATA", "CorruptDataError", message, options);
  }
}

/** Encoded data ends too early. */
export class TruncatedDataError extends BitloomError {
  static override readonly code = "TRUNCATED_DATA";
  constructor(message: string, options?: ErrorOptions) {
    super("TRUNCATED_DATA", "TruncatedDataError", message, options);
  }
}

/** The work would pass a limit on size, memory or time. */
export class LimitExceededError extends BitloomError {
  static override readonly code = "LIMIT_EXCEEDED";
  constructor(message: string, options?: ErrorOptions) {
    super("LIMIT_EXCEEDED", "LimitExceededError", message, options);
  }
}

/** There is more damage than the channel code can correct. */
export class UncorrectableError extends BitloomError {
  static override readonly code = "UNCORRECTABLE";
  constructor(message: string, options?: ErrorOptions) {
    super("UNCORRECTABLE", "UncorrectableError", message, options);
  }
}

/** The data needs a newer Bitloom or another tool, or the runtime lacks a feature. */
export class UnsupportedError extends BitloomError {
  static override readonly code = "UNSUPPORTED";
  constructor(message: string, options?: ErrorOptions) {
    super("UNSUPPORTED", "UnsupportedError", message, options);
  }
}

/** A plugin cannot be loaded or breaks its contract. */
export class PluginError extends BitloomError {
  static override readonly code = "PLUGIN_FAULT";
  constructor(message: string, options?: ErrorOptions) {
    super("PLUGIN_FAULT", "PluginError", message, options);
  }
}

/** A worker thread died. */
export class WorkerError extends BitloomError {
  static override readonly code = "WORKER_FAILED";
  constructor(message: string, options?: ErrorOptions) {
    super("WORKER_FAILED", "WorkerError", message, options);
  }
}

/** Makes the error that has a code: to reword one, or to rebuild one that crossed a thread. */
export function createError(code: ErrorCode, message: string, options?: ErrorOptions): BitloomError {
  const classes = {
    BAD_OPTIONS: BadOptionsError,
    BAD_INPUT: BadInputError,
    UNKNOWN_CODEC: UnknownCodecError,
    CORRUPT_DATA: CorruptDataError,
    TRUNCATED_DATA: TruncatedDataError,
    LIMIT_EXCEEDED: LimitExceededError,
    UNCORRECTABLE: UncorrectableError,
    UNSUPPORTED: UnsupportedError,
    PLUGIN_FAULT: PluginError,
    WORKER_FAILED: WorkerError,
  };
  return new classes[code](message, options);
}

/** Whether an error is about damaged data, and not about a limit, a plugin or the system. */
export function isDamage(error: unknown): error is BitloomError {
  return (
    error instanceof BitloomError && ["CORRUPT_DATA", "TRUNCATED_DATA", "UNCORRECTABLE"].includes(error.code)
  );
}

/** The message of anything that can be thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
