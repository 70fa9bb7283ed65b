import { InvalidArgumentError } from "commander";

/** One of `count` parts of a run, numbered from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const MAX_POINTS = 1000;

function expand(item: string): number[] {
  const parts = item.split(":").map((part) => part.trim());
  if (parts.length > 3 || !parts.every((part) => NUMBER.test(part) && Number.isFinite(Number(part)))) {
    throw new InvalidArgumentError("Write numbers like 3,4,5, or a range START:STEP:END like 0:0.5:6.");
  }
  const numbers = parts.map(Number);
  if (numbers.length === 1) return numbers;
  const [start, step, end] = numbers.length === 2 ? numbers.toSpliced(1, 0, 1) : numbers;
  const steps = Math.floor((end - start) / step + 1e-9);
  if (!(steps >= 1 && steps < MAX_POINTS)) {
    throw new InvalidArgumentError(
      `A range is START:STEP:END, like 0:0.5:6, with 2 to ${MAX_POINTS} points.`,
    );
  }
  // Rounding on the scale of the step makes 0.1 + 2 * 0.1 the 0.3 that a user would type.
  const places = Math.min(100, Math.max(0, 9 - Math.floor(Math.log10(Math.abs(step)))));
  return Array.from({ length: steps + 1 }, (_, index) => Number((start + index * step).toFixed(places)) + 0);
}

/** Reads numbers and ranges joined by commas. A point that is named twice is measured once. */
export function pointsArgument(text: string, others: readonly number[] = []): number[] {
  return [...new Set([...others, ...text.split(",").flatMap(expand)])];
}

/** Reads a count such as 5000 or 1e6. */
export function countArgument(text: string): number {
  if (NUMBER.test(text) && Number.isSafeInteger(Number(text)) && Number(text) >= 1) return Number(text);
  throw new InvalidArgumentError("It must be a whole number of at least 1, like 5000 or 1e6.");
}

/** Reads I/N. Shard 0 is shard N, so that job arrays may count from either 0 or 1. */
export function shardArgument(text: string): Shard {
  const [index, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (count >= 1 && index <= count) return { index: index || count, count };
  throw new InvalidArgumentError("Write I/N, with I from 1 to N, like 2/8.");
}

/** The first frame of a shard, and the one after its last. */
export function shardFrames({ index, count }: Shard, frames: number): [number, number] {
  const boundary = (parts: number): number => Number((BigInt(frames) * BigInt(parts)) / BigInt(count));
  return [boundary(index - 1), boundary(index)];
}

/** Reads a frame error rate such as 1e-3. */
export function targetArgument(text: string): number {
  if (NUMBER.test(text) && Number(text) > 0 && Number(text) < 1) return Number(text);
  throw new InvalidArgumentError("It must be between 0 and 1, like 1e-3.");
}
