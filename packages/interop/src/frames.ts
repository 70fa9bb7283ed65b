// zstd and LZ4 files are built alike: frames one after another, and skippable frames among them.

import { type ByteQueue, CorruptDataError, UnsupportedError } from "@bitloom/core";
import { type Coding, cutShort, expectEnd, type Waiting } from "@bitloom/core/coders";
import type { DecodeOptions } from "./options.js";
import { numberOf, peek, take } from "./payload.js";

/** The first bytes of a kind of frame, in hexadecimal, with a dot for any digit. */
type Magic = string;

/** A format that is made of frames. */
export interface Framing {
  readonly format: string;
  readonly magic: Magic;
  /** Kinds of frame that are known but not read, each with the rest of a sentence that starts "the data". */
  readonly unsupported: Readonly<Record<Magic, string>>;
}

export const MAGIC_SIZE: number = 4;
const SKIPPABLE: Magic = "5.2a4d18";
const SKIPPABLE_HEADER_SIZE = 8;

/** Whether some bytes, which may be too few, agree with a magic number. */
function agrees(bytes: Uint8Array, magic: Magic): boolean {
  const digits = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return [...digits].every((digit, index) => magic[index] === digit || magic[index] === ".");
}

function* skipFrame(queue: ByteQueue, format: string): Waiting {
  const header = yield* take(queue, format, SKIPPABLE_HEADER_SIZE);
  for (let left = numberOf(header.subarray(MAGIC_SIZE)); left > 0; left -= queue.take(left).length)
    yield* peek(queue, format, 1);
}

/** Decodes one frame or more. `decodeFrame` finds the magic number unread. */
export function* decodeFrames(
  queue: ByteQueue,
  { format, magic, unsupported }: Framing,
  decodeFrame: () => Coding,
  options: DecodeOptions,
): Coding {
  do {
    const isWhole = yield* queue.waitFor(MAGIC_SIZE);
    const head = queue.bytes.subarray(0, MAGIC_SIZE);
    if (agrees(head, magic)) {
      if (!isWhole) throw cutShort(format, queue);
      yield* decodeFrame();
    } else if (agrees(head, SKIPPABLE)) {
      yield* skipFrame(queue, format);
    } else {
      const known = Object.keys(unsupported).find((other) => isWhole && agrees(head, other));
      if (known) throw new UnsupportedError(`the data ${unsupported[known]}`);
      if (queue.position > 0) return yield* expectEnd(queue, format, options, false);
      throw new CorruptDataError(`this is not ${format} data: it starts with the wrong bytes.`);
    }
  } while (yield* queue.waitFor(1));
}
