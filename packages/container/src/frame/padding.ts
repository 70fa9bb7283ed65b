// Tape and `dd conv=sync` fill a file's last block with zeros. But files may be joined, and a crash or a bad sector
// leaves zeros too, so a run of them may be all that is left of a member. It is taken for padding only at the very end,
// and only if its length says so: that of a lost member does by chance about 6 times in 1,000.
import { type ByteQueue, formatCount } from "@bitloom/core";
import type { Waiting } from "../waiting.js";

/** Blocks are whole sectors or, in the decimal units of dd, whole kilobytes. */
const BLOCK_UNITS = [512, 1000];
/** No member that holds any data is as short as this. */
const HARMLESS_LENGTH = 16;

/** Whether zeros from the end of a member, at `start`, to the end of the file have the length of padding. */
export function fitsPadding(start: number, end: number): boolean {
  const length = end - start;
  return length <= HARMLESS_LENGTH || BLOCK_UNITS.some((unit) => end % unit === 0 || length % unit === 0);
}

/** Where the run of zeros from `start` on ends. */
export function endOfZeros(bytes: Uint8Array, start: number = 0): number {
  let end = start;
  while (end < bytes.length && bytes[end] === 0) end++;
  return end;
}

/**
 * After a member, consumes zeros that reach to the end of the input. If they are no padding, it returns what is wrong.
 *
 * @param held zeros that data follows are left in the queue, up to this many, since they may be its damaged start
 */
export function* skipPadding(queue: ByteQueue, held: number = 0): Waiting<string | undefined> {
  const start = queue.position;
  let zeros = endOfZeros(queue.bytes);
  while (zeros === queue.length && !queue.ended) {
    if (zeros > held) zeros -= queue.take(zeros).length;
    yield* queue.waitFor(zeros + 1);
    zeros = endOfZeros(queue.bytes, zeros);
  }
  const isLast = zeros === queue.length;
  if (!isLast && queue.position === start && zeros <= held) return undefined;
  queue.take(zeros);
  if (isLast && fitsPadding(start, queue.position)) return undefined;
  const reason = isLast ? "padding would fill a block" : "padding would come last";
  return (
    `the ${formatCount(queue.position - start)} zeros at byte ${formatCount(start)} are trailing garbage, ` +
    `or all that is left of a joined file: ${reason}`
  );
}
