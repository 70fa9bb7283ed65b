/** A browser's clock is coarse, so a quick call is repeated for this many milliseconds to be timed. */
const SHORTEST_BATCH = 10;
/** An engine optimizes code as it runs, so batches go on for this long. */
const LEAST_TIME = 120;
/** Beside a call that takes this long, the start counts for little. */
const LONG_CALL = 1500;

/** Gives a call's result, and its least time in milliseconds once it is warm. */
export function timeWarm<Result>(
  call: () => Result,
  now: () => number = () => performance.now(),
): [Result, number] {
  const started = now();
  const result = call();
  const warmed = now();
  if (warmed - started >= LONG_CALL) return [result, warmed - started];
  let least = Number.POSITIVE_INFINITY;
  for (let batchStart = warmed; batchStart - warmed < LEAST_TIME; batchStart = now()) {
    let calls = 0;
    do {
      call();
      calls++;
    } while (now() - batchStart < SHORTEST_BATCH);
    least = Math.min(least, (now() - batchStart) / calls);
  }
  return [result, least];
}
