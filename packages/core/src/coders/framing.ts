// What the formats share around their payloads: the magic number, concatenation, and the end.

import type { ByteQueue } from "../byte-queue.js";
import { CorruptDataError, TruncatedDataError } from "../errors.js";
import { formatCount } from "../limits.js";
import type { Coding, Waiting } from "./coding.js";
import type { DelimitedOptions } from "./options.js";

export function damaged(format: string, position: number, reason: string): CorruptDataError {
  return new CorruptDataError(
    `the ${format} data is damaged at or before byte ${formatCount(position)}: ${reason}.`,
  );
}

export function cutShort(format: string, queue: ByteQueue): TruncatedDataError {
  const size = queue.position + queue.length;
  return new TruncatedDataError(`the ${format} data ends too early, after ${formatCount(size)} bytes.`);
}

/** Whether the unread input starts with these bytes. It is an error if it ends in the middle of them. */
export function* startsWith(queue: ByteQueue, format: string, magic: readonly number[]): Waiting<boolean> {
  for (const [index, byte] of magic.entries()) {
    if (!(yield* queue.waitFor(index + 1))) throw cutShort(format, queue);
    if (queue.bytes[index] !== byte) return false;
  }
  return true;
}

/** Checks that the input starts with a format's magic number, and leaves that unread. */
export function* expectMagic(queue: ByteQueue, format: string, magic: readonly number[]): Waiting {
  if (yield* startsWith(queue, format, magic)) return;
  throw new CorruptDataError(`this is not ${format} data: it starts with the wrong bytes.`);
}

/**
 * Reads whatever follows the compressed data.
 *
 * @param padded whether zeros are padding, as tapes and tar leave
 */
export function* expectEnd(
  queue: ByteQueue,
  format: string,
  { onTrailingGarbage }: DelimitedOptions,
  padded: boolean = true,
): Waiting {
  const end = queue.position;
  let garbage = false;
  while (yield* queue.waitFor(1)) {
    const rest = queue.take(queue.length);
    if (garbage || (padded && rest.every((byte) => byte === 0))) continue;
    if (!onTrailingGarbage) {
      throw new CorruptDataError(
        `trailing garbage follows the ${format} data, which ends after ${formatCount(end)} bytes.`,
      );
    }
    garbage = true;
    onTrailingGarbage(end);
  }
}

/** Decodes one member or more, each of which starts with the magic number. */
export function* decodeMembers(
  queue: ByteQueue,
  format: string,
  magic: readonly number[],
  decodeMember: () => Coding,
  options: DelimitedOptions,
): Coding {
  yield* expectMagic(queue, format, magic);
  do {
    yield* decodeMember();
  } while ((yield* queue.waitFor(1)) && (yield* startsWith(queue, format, magic)));
  yield* expectEnd(queue, format, options);
}
