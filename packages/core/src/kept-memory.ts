const releases: Set<() => void> = /* @__PURE__ */ new Set();

/**
 * Has `release` run once, at the next `releaseMemory`. Call it on taking memory that is kept between calls.
 *
 * @internal
 */
export function onReleaseMemory(release: () => void): void {
  releases.add(release);
}

/**
 * Lets go of the working memory that codecs keep from call to call, and of idle workers. The garbage collector can
 * then return it to the system. Streams and sessions that are open go on working.
 */
export function releaseMemory(): void {
  const due = [...releases];
  releases.clear();
  for (const release of due) release();
}

/** Returns a function that gives what `create` made, and has it made anew after `releaseMemory`. */
export function keptUntilRelease<Value extends object>(create: () => Value): () => Value {
  let value: Value | undefined;
  const release = (): void => {
    value = undefined;
  };
  return () => {
    if (!value) {
      value = create();
      onReleaseMemory(release);
    }
    return value;
  };
}
