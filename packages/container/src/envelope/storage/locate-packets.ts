import { MARKER_LEAD } from "../../frame/markers.js";
import { countDifferences } from "../unit.js";
import { type Geometry, PACKET_HEADER_SIZE, packetLength } from "./geometry.js";
import {
  type PacketHeader,
  readPacketHeader,
  type StripeHeader,
  sameStripe,
  writePacketHeader,
} from "./packet.js";

/** A sound header, and where it is. */
export interface Sighting extends PacketHeader {
  readonly position: number;
}

/** A header with no more wrong bytes than this is noisy, not overwritten. */
const MAX_HEADER_ERRORS = 7;

/** The sound headers from `start` on, in one pass. */
export function* findHeaders(bytes: Uint8Array, start: number): Generator<Sighting> {
  for (
    let position = bytes.indexOf(MARKER_LEAD, start);
    position >= 0;
    position = bytes.indexOf(MARKER_LEAD, position + 1)
  ) {
    const header = readPacketHeader(bytes, position);
    if (header) yield { ...header, position };
  }
}

/**
 * The longest run of sightings whose indexes rise. That leaves out sectors that were written to the wrong
 * place, and the start of a second copy of the same file.
 */
function longestRisingChain(sightings: readonly Sighting[]): Sighting[] {
  interface Link {
    readonly sighting: Sighting;
    readonly previous: Link | undefined;
  }
  const ends: Link[] = [];
  for (const sighting of sightings) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle].sighting.index < sighting.index) low = middle + 1;
      else high = middle;
    }
    if (ends[low]?.sighting.index !== sighting.index) ends[low] = { sighting, previous: ends[low - 1] };
  }
  const chain: Sighting[] = [];
  for (let link: Link | undefined = ends.at(-1); link; link = link.previous) chain.push(link.sighting);
  return chain.reverse();
}

/** The sound headers of a stripe, in order. Its packets are placed by these. */
export function findAnchors(bytes: Uint8Array, stripe: Sighting, geometry: Geometry): Sighting[] {
  const own = [...findHeaders(bytes, stripe.position)].filter(
    (seen) => sameStripe(seen, stripe) && seen.index < geometry.packets,
  );
  return longestRisingChain(own);
}

/** Where a packet is taken to be. */
export interface Placement {
  readonly position: number;
  /** The number of wrong bytes in its header, if there are few enough to recognise it. */
  readonly headerErrors: number | undefined;
}

/**
 * Places each packet. One whose header is damaged is looked for where the anchor before it says, and where
 * the one after it says: the two differ if bytes were inserted or deleted between them.
 */
export function placePackets(
  bytes: Uint8Array,
  stripe: StripeHeader,
  geometry: Geometry,
  anchors: readonly Sighting[],
): (Placement | undefined)[] {
  const expected = new Uint8Array(PACKET_HEADER_SIZE);
  let next = 0;
  return Array.from({ length: geometry.packets }, (_, index) => {
    if (anchors[next]?.index < index) next++;
    writePacketHeader(expected, stripe, index);
    let best: Placement | undefined;
    for (const anchor of [anchors[next], anchors[next - 1]]) {
      const position = anchor ? anchor.position + (index - anchor.index) * geometry.pitch : -1;
      if (position < 0 || position + packetLength(geometry, index) > bytes.length) continue;
      const errors = countDifferences(expected, bytes.subarray(position, position + PACKET_HEADER_SIZE));
      // Headers of one stripe are alike, so a sound one that is not the expected one is another packet's.
      const recognised = errors === 0 || (errors <= MAX_HEADER_ERRORS && !readPacketHeader(bytes, position));
      if (!best || (recognised && errors < (best.headerErrors ?? PACKET_HEADER_SIZE))) {
        best = { position, headerErrors: recognised ? errors : undefined };
      }
    }
    return best;
  });
}
