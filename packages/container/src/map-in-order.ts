/** How a promise ended. Wrapping it means that one left behind is never an unhandled rejection. */
type Settled<Value> = { value: Value } | { error: unknown };

function settle<Value>(promise: Promise<Value>): Promise<Settled<Value>> {
  return promise.then(
    (value) => ({ value }),
    (error: unknown) => ({ error }),
  );
}

/**
 * Maps items with up to `width` calls under way, and yields the results in order. If the source fails,
 * the results before the failure come first, so the outcome does not depend on `width`.
 *
 * @param work is told whether its item is the only one, which is not worth starting threads for
 */
export async function* mapInOrder<Item, Result>(
  items: AsyncIterable<Item>,
  width: number,
  work: (item: Item, alone: boolean) => Promise<Result>,
): AsyncGenerator<Result> {
  const iterator = items[Symbol.asyncIterator]();
  const running: Promise<Settled<Result>>[] = [];
  try {
    const first = await iterator.next();
    if (first.done) return;
    let next: Promise<Settled<IteratorResult<Item>>> | undefined = settle(iterator.next());
    const second = await next;
    running.push(settle(work(first.value, "error" in second || second.value.done === true)));

    while (next || running.length > 0) {
      // A finished result goes out even while the source is silent.
      const mayStart = next !== undefined && running.length < width;
      const arrived: Settled<IteratorResult<Item>> | undefined = mayStart
        ? await Promise.race([next, ...running.slice(0, 1).map((head) => head.then(() => undefined))])
        : undefined;
      if (!arrived) {
        const result = await (running.shift() as Promise<Settled<Result>>);
        if ("error" in result) throw result.error;
        yield result.value;
      } else if ("error" in arrived) {
        running.push(Promise.resolve(arrived));
        next = undefined;
      } else if (arrived.value.done) {
        next = undefined;
      } else {
        running.push(settle(work(arrived.value.value, false)));
        next = settle(iterator.next());
      }
    }
  } finally {
    // Not awaited: the source may be waiting for input that never comes.
    iterator.return?.().catch(() => {});
  }
}
