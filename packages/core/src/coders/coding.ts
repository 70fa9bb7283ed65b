// Coders are generators over a `ByteQueue`, so the same code serves a whole input and a stream, and runs no
// further ahead than its reader.

/** What a coder yields when it can do nothing more without input, as `ByteQueue.waitFor` does. */
export const STARVED: undefined = undefined;

/** Work that may have to wait for input, and writes nothing. */
export type Waiting<Result = void> = Generator<typeof STARVED, Result, void>;

/** Work that yields chunks of output, which it does not touch again, and may have to wait for input. */
export type Coding<Result = void> = Generator<Uint8Array | typeof STARVED, Result, void>;
