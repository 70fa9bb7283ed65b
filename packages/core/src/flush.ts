import { BadOptionsError } from "./errors.js";

/**
 * Among the chunks of a source, this very array asks an encoder to give out all that it has been given.
 *
 * @internal
 */
export const FLUSH: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

/** The longest that a timer can wait. */
const MAX_TIMEOUT = 2_147_483_647;
/** The rest of the time is left for coding the data and passing it on. */
const WAITING_SHARE = 0.75;

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/**
 * Puts `FLUSH` among the chunks, so that none waits longer than `timeout` milliseconds to reach its reader. 0 flushes
 * after each chunk, and `undefined` never. A bad timeout throws at once.
 *
 * @internal
 */
export function withFlushes<Source extends Chunks>(
  source: Source,
  timeout: number | undefined,
): Source | AsyncIterable<Uint8Array> {
  if (timeout === undefined) return source;
  if (typeof timeout === "number" && timeout >= 0 && timeout <= MAX_TIMEOUT)
    return insertFlushes(source, WAITING_SHARE * timeout);
  throw new BadOptionsError(
    `flushTimeout must be a number of milliseconds, 0 or more, not ${String(timeout)}.`,
  );
}

async function* insertFlushes(source: Chunks, wait: number): AsyncGenerator<Uint8Array> {
  const iterator = (async function* (): AsyncGenerator<Uint8Array> {
    yield* source;
  })();
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** When the oldest byte that has not been flushed is due. */
  let deadline: number | undefined;
  let next: Promise<IteratorResult<Uint8Array>> | undefined;
  try {
    for (;;) {
      // The clock is read as well, since a source that is always ready would starve a timer.
      if (deadline !== undefined && performance.now() >= deadline) {
        deadline = undefined;
        yield FLUSH;
      }
      next ??= iterator.next();
      const [awaited, due] = [next, deadline];
      const step = await new Promise<IteratorResult<Uint8Array> | undefined>((resolve, reject) => {
        awaited.then(resolve, reject);
        if (due !== undefined) timer = setTimeout(resolve, due - performance.now(), undefined);
      });
      clearTimeout(timer);
      if (step?.done) return;
      if (!step) deadline = 0;
      else {
        next = undefined;
        if (step.value?.length > 0) deadline ??= performance.now() + wait;
        yield step.value;
      }
    }
  } finally {
    clearTimeout(timer);
    // Not awaited: the source may be waiting for input that never comes.
    iterator.return(undefined).catch(() => {});
  }
}
