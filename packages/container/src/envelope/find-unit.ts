import type { ByteQueue } from "@bitloom/core";
import type { Waiting } from "../waiting.js";
import { LABEL_HEAD_SIZE, readSoundLabel, segmentLength } from "./coded/label.js";
import { type ChannelAccess, readSegment } from "./coded/segment-reader.js";
import { searchLabel } from "./coded/vote.js";
import { findStripe } from "./storage/find-stripe.js";
import { findHeaders } from "./storage/locate-packets.js";
import { MAX_UNIT_LENGTH, type Unit } from "./unit.js";

const WINDOW_GROWTH = 4;

/**
 * Reads and repairs the stripe or segment at the front of the queue, however damaged its start is. It
 * consumes nothing. The window that it searches grows, so the cost follows the distance to the first sign of one.
 */
export function* findUnit(queue: ByteQueue, access: ChannelAccess): Waiting<Unit | undefined> {
  for (let window = LABEL_HEAD_SIZE; ; window *= WINDOW_GROWTH) {
    yield* queue.waitFor(Math.min(window, MAX_UNIT_LENGTH));
    const bytes = queue.bytes.subarray(0, Math.min(window, MAX_UNIT_LENGTH));
    const [packet] = findHeaders(bytes, 0);
    const label = readSoundLabel(bytes) ?? searchLabel(bytes.subarray(0, packet?.position));
    if (label) {
      yield* queue.waitFor(segmentLength(label));
      return yield* readSegment(queue.bytes.subarray(0, segmentLength(label)), label, access);
    }
    if (packet) return yield* findStripe(queue, packet.position);
    if (bytes.length < window) return undefined;
  }
}
