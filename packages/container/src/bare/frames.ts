import { ByteQueue, CorruptDataError } from "@bitloom/core";
import { skipPadding } from "../frame/padding.js";
import type { Cursor, PlacedBlock } from "../frame/place.js";
import { readFrame } from "../frame/reader.js";
import { untilWaiting, type Waiting } from "../waiting.js";

/** Reads bare frames, one after another. An envelope is as much an error as damage is. */
export function* readFrames(queue: ByteQueue): Waiting<void, PlacedBlock> {
  const cursor: Cursor = { blocks: 0, start: 0 };
  do {
    yield* readFrame(queue, cursor);
    const fault = yield* skipPadding(queue);
    if (fault) throw new CorruptDataError(`${fault}.`);
  } while (yield* queue.waitFor(1));
}

/** The same for a stream. Each payload is valid until the next block is asked for. */
export async function* readFrameChunks(source: AsyncIterable<Uint8Array>): AsyncGenerator<PlacedBlock> {
  const queue = new ByteQueue();
  const reader = readFrames(queue);
  for await (const chunk of source) {
    queue.push(chunk);
    yield* untilWaiting(reader);
  }
  queue.ended = true;
  yield* untilWaiting(reader);
}
