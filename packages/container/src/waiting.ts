import { type ByteQueue, TruncatedDataError } from "@bitloom/core";

/** What a reader yields when it needs more input. Readers are generators, so they serve calls and streams alike. */
export const WAIT: undefined = undefined;

/** A reader that may wait for input, and find things, before it returns. */
export type Waiting<Result, Found = never> = Generator<typeof WAIT | Found, Result, void>;

/** Runs a reader until it waits or ends. It can be run again later. */
export function* untilWaiting<Found>(reader: Waiting<unknown, Found>): Generator<Found, void, void> {
  for (let step = reader.next(); !step.done && step.value !== WAIT; step = reader.next()) yield step.value;
}

/** Parses what is at the front of the queue, once all of it is there. */
export function* awaitParse<Result>(queue: ByteQueue, parse: (bytes: Uint8Array) => Result): Waiting<Result> {
  yield* queue.waitFor(1);
  for (;;) {
    try {
      return parse(queue.bytes);
    } catch (error) {
      if (queue.ended || !(error instanceof TruncatedDataError)) throw error;
    }
    yield WAIT;
  }
}
