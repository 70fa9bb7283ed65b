import { readFileSync } from "node:fs";

const TICKS_PER_SECOND = 100;
/** A quick task is repeated until it has taken this long, in seconds. */
const SHORTEST_TIMING = 0.2;

function wallSeconds(): number {
  return performance.now() / 1000;
}

/** The processor time of this process and of the children that it has waited for. Linux only. */
function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  const fields = readFileSync("/proc/self/stat", "utf8").split(") ")[1].split(" ");
  return (user + system) / 1e6 + (Number(fields[13]) + Number(fields[14])) / TICKS_PER_SECOND;
}

let now: () => number = wallSeconds;

export function useClock(clock: "wall" | "cpu"): void {
  now = clock === "cpu" ? cpuSeconds : wallSeconds;
}

/** The seconds that a task takes. */
export function time(task: () => unknown): number {
  const started = now();
  let runs = 0;
  let elapsed = 0;
  do {
    task();
    runs++;
    elapsed = now() - started;
  } while (elapsed < SHORTEST_TIMING);
  return elapsed / runs;
}

/** The seconds that a task takes, when it cannot be repeated. */
export function timeOnce(task: () => unknown): number {
  const started = now();
  task();
  return now() - started;
}

/** The best time of each task, in seconds. The tasks take turns, so that a slow spell falls on all of them. */
export function race(tasks: readonly (() => unknown)[], rounds: number): number[] {
  const best = tasks.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < rounds; round++) {
    for (const [index, task] of tasks.entries()) best[index] = Math.min(best[index], time(task));
  }
  return best;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
