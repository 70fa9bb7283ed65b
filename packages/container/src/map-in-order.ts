/** How a promise ended. Wrapping it means that one left behind is never an unhandled rejection. */
export type Settled<Value> = { value: Value } | { error: unknown };

export function settle<Value>(promise: Promise<Value>): Promise<Settled<Value>> {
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
export function mapInOrder<Item, Result>(
  items: AsyncIterable<Item>,
  width: number,
  work: (item: Item, alone: boolean) => Promise<Result>,
): AsyncGenerator<Result> {
  return mapEagerly(
    markAlone(items, () => true),
    width,
    ({ item, alone }) => work(item, alone),
  );
}

/** Tells whether the first item is the only one, if it `matters`. That item then waits until the next is known. */
export async function* markAlone<Item>(
  items: AsyncIterable<Item>,
  matters: (first: Item) => boolean,
): AsyncGenerator<{ item: Item; alone: boolean }> {
  let held: Item[] | undefined;
  try {
    for await (const item of items) {
      const ready = held ? [...held, item] : matters(item) ? [] : [item];
      held = ready.length === 0 ? [item] : [];
      for (const next of ready) yield { item: next, alone: false };
    }
  } finally {
    // If the source has failed, the item before the failure still comes first.
    for (const item of held ?? []) yield { item, alone: true };
  }
}

/** `mapInOrder`, for work that starts as soon as its item is there. */
export async function* mapEagerly<Item, Result>(
  items: AsyncIterable<Item>,
  width: number,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const iterator = items[Symbol.asyncIterator]();
  const running: Promise<Settled<Result>>[] = [];
  try {
    let next: Promise<Settled<IteratorResult<Item>>> | undefined = settle(iterator.next());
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
        running.push(settle(work(arrived.value.value)));
        next = settle(iterator.next());
      }
    }
  } finally {
    // Not awaited: the source may be waiting for input that never comes.
    iterator.return?.().catch(() => {});
  }
}
