import type { ByteQueue } from "@bitloom/core";
import type { Waiting } from "../../waiting.js";
import { MAX_UNIT_LENGTH, type Unit } from "../unit.js";
import { geometryOf, PACKET_HEADER_SIZE } from "./geometry.js";
import { findAnchors, findHeaders, type Sighting } from "./locate-packets.js";
import { sameStripe } from "./packet.js";
import { readCleanStripe, readDamagedStripe } from "./stripe-reader.js";

/** A damaged stripe's packets are looked for within this many times its length, which allows for insertions. */
const REACH = 1.5;
/** How many stripes in a row may be passed over as strays. It keeps the search linear. */
const MAX_STRAYS = 8;

/** The first sound header from `start` on that `wanted` accepts. It reads no further than it must. */
function* nextHeader(
  queue: ByteQueue,
  start: number,
  wanted: (seen: Sighting) => boolean,
): Waiting<Sighting | undefined> {
  for (let from = start; ; ) {
    const bytes = queue.bytes.subarray(0, MAX_UNIT_LENGTH);
    for (const seen of findHeaders(bytes, from)) {
      if (seen.index < geometryOf(seen.size, seen.percent).packets && wanted(seen)) return seen;
    }
    if (queue.ended || bytes.length === MAX_UNIT_LENGTH) return undefined;
    from = Math.max(start, bytes.length - PACKET_HEADER_SIZE);
    yield* queue.waitFor(bytes.length + 1);
  }
}

function originOf({ position, index, size, percent }: Sighting): number {
  return position - index * geometryOf(size, percent).pitch;
}

/** Reads and repairs the stripe of the first packet from `start` on. It consumes nothing. */
export function* findStripe(queue: ByteQueue, start: number): Waiting<Unit | undefined> {
  let stripe = yield* nextHeader(queue, start, () => true);
  for (let strays = 0; stripe; strays++) {
    const first: Sighting = stripe;
    const geometry = geometryOf(first.size, first.percent);
    if (first.position === 0 && first.index === 0) {
      yield* queue.waitFor(geometry.length);
      const clean = readCleanStripe(queue.bytes, first, geometry);
      if (clean) return clean;
    }
    const reach = first.position + Math.ceil(REACH * geometry.length);
    yield* queue.waitFor(reach);
    const anchors = findAnchors(queue.bytes.subarray(0, reach), first, geometry);

    // A few packets that are not where their stripe would put them, inside the span of another stripe, are
    // just the garbage that overwrote it.
    if (4 * anchors.length < geometry.packets && originOf(anchors[0]) !== 0 && strays < MAX_STRAYS) {
      stripe = yield* nextHeader(queue, first.position, (seen) => !sameStripe(seen, first));
      if (stripe && originOf(stripe) <= first.position) continue;
    }
    return readDamagedStripe(queue.bytes.subarray(0, reach), anchors, geometry);
  }
  return undefined;
}
