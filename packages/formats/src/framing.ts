// What the formats share around their payloads: the magic number, concatenation, and the end.

import { CorruptDataError, formatCount, TruncatedDataError } from "@bitloom/core";
import type { Coding, Intake, Waiting } from "./intake.js";
import type { DelimitedOptions } from "./options.js";

export function damaged(format: string, position: number, reason: string): CorruptDataError {
  return new CorruptDataError(
    `the ${format} data is damaged at or before byte ${formatCount(position)}: ${reason}.`,
  );
}

export function cutShort(format: string, intake: Intake): TruncatedDataError {
  const size = intake.position + intake.bytes.length;
  return new TruncatedDataError(`the ${format} data ends too early, after ${formatCount(size)} bytes.`);
}

/** Whether the unread input starts with these bytes. It is an error if it ends in the middle of them. */
function* startsWith(intake: Intake, format: string, magic: readonly number[]): Waiting<boolean> {
  for (const [index, byte] of magic.entries()) {
    if (!(yield* intake.has(index + 1))) throw cutShort(format, intake);
    if (intake.bytes[index] !== byte) return false;
  }
  return true;
}

/** Checks that the input starts with a format's magic number, and leaves that unread. */
export function* expectMagic(intake: Intake, format: string, magic: readonly number[]): Waiting {
  if (yield* startsWith(intake, format, magic)) return;
  throw new CorruptDataError(`this is not ${format} data: it starts with the wrong bytes.`);
}

/** Reads whatever follows the compressed data. Zeros are padding, as tapes and tar leave. */
export function* expectEnd(intake: Intake, format: string, { onTrailingGarbage }: DelimitedOptions): Waiting {
  const end = intake.position;
  let garbage = false;
  while (yield* intake.has(1)) {
    const rest = intake.take(intake.bytes.length);
    if (garbage || rest.every((byte) => byte === 0)) continue;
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
  intake: Intake,
  format: string,
  magic: readonly number[],
  decodeMember: () => Coding,
  options: DelimitedOptions,
): Coding {
  yield* expectMagic(intake, format, magic);
  do {
    yield* decodeMember();
  } while ((yield* intake.has(1)) && (yield* startsWith(intake, format, magic)));
  yield* expectEnd(intake, format, options);
}
