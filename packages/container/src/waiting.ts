/** What a reader yields when it needs more input. Readers are generators, so they serve calls and streams alike. */
export const WAIT: undefined = undefined;

/** A reader that may wait for input, and find things, before it returns. */
export type Waiting<Result, Found = never> = Generator<typeof WAIT | Found, Result, void>;

/** Runs a reader until it waits or ends. It can be run again later. */
export function* untilWaiting<Found>(reader: Waiting<unknown, Found>): Generator<Found, void, void> {
  for (let step = reader.next(); !step.done && step.value !== WAIT; step = reader.next()) yield step.value;
}
