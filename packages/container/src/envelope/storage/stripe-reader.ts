import { concatBytes, equalBytes } from "@bitloom/core";
import { countDifferences, type Unit } from "../unit.js";
import { bodyOf, CHECK_SIZE, type Geometry, PACKET_HEADER_SIZE, packetLength } from "./geometry.js";
import { type Placement, placePackets, type Sighting } from "./locate-packets.js";
import {
  readPacketBody,
  readPacketHeader,
  type StripeHeader,
  sameStripe,
  writePacket,
  writePacketHeader,
} from "./packet.js";
import { type Condition, repairTable } from "./repair-table.js";
import { findStripeEdges } from "./stripe-edges.js";
import { checksumOf, tableSize, writeStripe } from "./stripe-writer.js";

type Findings = Pick<Unit, "length" | "damaged" | "unexplained" | "margin">;

function toUnit(table: Uint8Array, stripe: StripeHeader, findings: Findings): Unit {
  const data = table.subarray(0, stripe.size);
  const intact = equalBytes(checksumOf(data), table.subarray(stripe.size, stripe.size + CHECK_SIZE));
  const { number, last, id, percent } = stripe;
  const margin = intact ? findings.margin : 0;
  return {
    ...findings,
    protection: `${percent}%`,
    envelope: `${id}`,
    number,
    last,
    data,
    intact,
    margin,
    rebuild: () => concatBytes([...writeStripe(data, stripe)]),
  };
}

/** Reads a stripe from the start of `bytes` if every packet is sound and in its place. No decoding is needed. */
export function readCleanStripe(
  bytes: Uint8Array,
  stripe: StripeHeader,
  geometry: Geometry,
): Unit | undefined {
  if (bytes.length < geometry.length) return undefined;
  const table = new Uint8Array(tableSize(geometry));
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let index = 0, position = 0; index < geometry.packets; index++, position += geometry.pitch) {
    const header = readPacketHeader(bytes, position);
    if (header?.index !== index || !sameStripe(header, stripe)) return undefined;
    const seed = view.getUint32(position + PACKET_HEADER_SIZE - CHECK_SIZE, true);
    const packet = bytes.subarray(position, position + packetLength(geometry, index));
    if (!readPacketBody(packet, seed, bodyOf(table, geometry, index))) return undefined;
  }
  const unit = toUnit(table, stripe, { length: geometry.length, damaged: 0, unexplained: 0, margin: 1 });
  return unit.intact ? unit : undefined;
}

/** Copies what there is of each packet into the table, and judges it. */
function loadPackets(
  bytes: Uint8Array,
  stripe: StripeHeader,
  geometry: Geometry,
  placements: readonly (Placement | undefined)[],
  table: Uint8Array,
): Condition[] {
  const header = new Uint8Array(PACKET_HEADER_SIZE);
  return placements.map((placement, index) => {
    if (!placement) return "missing";
    const { position, headerErrors } = placement;
    const packet = bytes.subarray(position, position + packetLength(geometry, index));
    if (readPacketBody(packet, writePacketHeader(header, stripe, index), bodyOf(table, geometry, index)))
      return "clean";
    if (headerErrors === undefined) return "missing";
    const next = placements[index + 1];
    const followed = next?.headerErrors !== undefined && next.position === position + geometry.pitch;
    return followed || index === geometry.packets - 1 ? "noisy" : "torn";
  });
}

/** Repairs the stripe that has these anchors, of which there is at least one. */
export function readDamagedStripe(bytes: Uint8Array, anchors: readonly Sighting[], geometry: Geometry): Unit {
  const [stripe] = anchors;
  const table = new Uint8Array(tableSize(geometry));
  const placements = placePackets(bytes, stripe, geometry, anchors);
  const conditions = loadPackets(bytes, stripe, geometry, placements, table);
  const margin = repairTable(table, geometry, conditions);

  const original = (index: number): Uint8Array => {
    const packet = new Uint8Array(packetLength(geometry, index));
    writePacket(packet, stripe, index, bodyOf(table, geometry, index));
    return packet;
  };
  const { start, end } = findStripeEdges(bytes, anchors, geometry, original);
  let damaged = Math.max(0, end - geometry.length);
  for (const [index, placement] of placements.entries()) {
    if (!placement) damaged += packetLength(geometry, index);
    else if (conditions[index] === "clean" && placement.headerErrors === 0) continue;
    else damaged += countDifferences(original(index), bytes.subarray(placement.position));
  }
  // Whatever brought the stripe here, such as packets out of place, it is not clean.
  return toUnit(table, stripe, { length: end, damaged: Math.max(1, damaged), unexplained: start, margin });
}
