// Files may be joined, so bytes beside a stripe may be all that is left of another file. They are taken
// as part of the stripe only where its own missing packets, or its own first or last bytes, vouch for them.

import { equalBytes } from "@bitloom/core";
import { readBlockHeader } from "../../frame/block-record.js";
import { FRAME_MARKER, hasMarker, MARKER_LEAD } from "../../frame/markers.js";
import { attempt } from "../../frame/resync.js";
import { readSoundLabel } from "../coded/label.js";
import { type Geometry, geometryOf, PACKET_HEADER_SIZE, packetLength } from "./geometry.js";
import type { Sighting } from "./locate-packets.js";
import { readPacketHeader, sameStripe } from "./packet.js";

/** This many bytes at either end of a stripe include a checksum, and so identify it. */
const EDGE_SIZE = 9;
/** Fewer bytes than this cannot be a file, or even the header of one. */
const HARMLESS_SURPLUS = 16;

/** Where the next file or stripe begins, if something after the last anchor and before `limit` shows it. */
function nextStart(bytes: Uint8Array, anchor: Sighting, limit: number): number | undefined {
  const window = bytes.subarray(0, limit);
  for (
    let at = window.indexOf(MARKER_LEAD, anchor.position + 1);
    at >= 0;
    at = window.indexOf(MARKER_LEAD, at + 1)
  ) {
    if (hasMarker(bytes, FRAME_MARKER, at) && attempt(() => readBlockHeader(bytes.subarray(at)))) return at;
    if (readSoundLabel(bytes.subarray(at))) return at;
    const header = readPacketHeader(bytes, at);
    if (!header) continue;
    const origin = at - header.index * geometryOf(header.size, header.percent).pitch;
    if (origin > anchor.position) return origin;
    if (!sameStripe(header, anchor)) return at;
  }
  return undefined;
}

/**
 * Where a damaged stripe starts and ends in `bytes`.
 *
 * @param original gives a packet as it was written
 */
export function findStripeEdges(
  bytes: Uint8Array,
  anchors: readonly Sighting[],
  geometry: Geometry,
  original: (index: number) => Uint8Array,
): { start: number; end: number } {
  const standsAt = (part: Uint8Array, position: number): boolean =>
    equalBytes(part, bytes.subarray(position, position + part.length));

  const [first] = anchors;
  const surplus = Math.max(0, first.position - first.index * geometry.pitch);
  const vouched = standsAt(original(0).subarray(0, EDGE_SIZE), 0) && surplus < geometry.length / 2;
  const start = vouched || (first.index > 0 && surplus < HARMLESS_SURPLUS) ? 0 : surplus;

  const last = anchors[anchors.length - 1];
  const lastIndex = geometry.packets - 1;
  const expected =
    last.position + (lastIndex - last.index) * geometry.pitch + packetLength(geometry, lastIndex);
  const tail = original(lastIndex).subarray(-EDGE_SIZE);
  if (standsAt(tail, expected - EDGE_SIZE)) return { start, end: expected };

  const limit = Math.min(bytes.length, expected + Math.floor(geometry.length / 2));
  const next = nextStart(bytes, last, limit) ?? limit;
  for (let end = last.position + PACKET_HEADER_SIZE; end <= Math.min(next, limit); end++) {
    if (bytes[end - 1] === tail[EDGE_SIZE - 1] && standsAt(tail, end - EDGE_SIZE)) return { start, end };
  }
  return { start, end: Math.min(expected, next, bytes.length) };
}
