import { xxHash32 } from "@bitloom/bitio";
import { hasMarker } from "../../frame/markers.js";
import { scramble } from "../scramble.js";
import { checkEnvelopeVersion, ENVELOPE_VERSION } from "../unit.js";
import { CHECK_SIZE, PACKET_HEADER_SIZE } from "./geometry.js";

export const PACKET_MARKER: readonly number[] = [0x89, 0x42, 0x50];
const LAST_FLAG = 0x80;
const CHECKED_SIZE = PACKET_HEADER_SIZE - CHECK_SIZE;

/** What every packet says of its stripe. */
export interface StripeHeader {
  readonly percent: number;
  readonly last: boolean;
  /** The checksum of the data in the envelope's first stripe. */
  readonly id: number;
  readonly number: number;
  /** The bytes of frame that it holds. */
  readonly size: number;
}

export interface PacketHeader extends StripeHeader {
  readonly index: number;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function sameStripe(left: StripeHeader, right: StripeHeader): boolean {
  return (
    left.id === right.id &&
    left.number === right.number &&
    left.size === right.size &&
    left.percent === right.percent &&
    left.last === right.last
  );
}

/** Writes a header at the start of `packet`, and returns its checksum, which seeds the rest of the packet. */
export function writePacketHeader(packet: Uint8Array, stripe: StripeHeader, index: number): number {
  const view = viewOf(packet);
  packet.set(PACKET_MARKER);
  packet[3] = ENVELOPE_VERSION;
  packet[4] = stripe.percent | (stripe.last ? LAST_FLAG : 0);
  view.setUint32(5, stripe.id, true);
  // These two fields have three bytes: the next field overwrites the fourth.
  view.setUint32(9, stripe.number, true);
  view.setUint32(12, stripe.size, true);
  view.setUint16(15, index, true);
  const check = xxHash32(packet.subarray(0, CHECKED_SIZE));
  view.setUint32(CHECKED_SIZE, check, true);
  return check;
}

/** The header at `offset`, if a sound one stands there. */
export function readPacketHeader(bytes: Uint8Array, offset: number): PacketHeader | undefined {
  if (!hasMarker(bytes, PACKET_MARKER, offset) || offset + PACKET_HEADER_SIZE > bytes.length)
    return undefined;
  const header = bytes.subarray(offset, offset + PACKET_HEADER_SIZE);
  const view = viewOf(header);
  if (view.getUint32(CHECKED_SIZE, true) !== xxHash32(header.subarray(0, CHECKED_SIZE))) return undefined;
  checkEnvelopeVersion(header[3]);
  const percent = header[4] & ~LAST_FLAG;
  if (percent < 1 || percent > 100) return undefined;
  return {
    percent,
    last: header[4] >= LAST_FLAG,
    id: view.getUint32(5, true),
    number: view.getUint32(9, true) & 0xffffff,
    size: view.getUint32(12, true) & 0xffffff,
    index: view.getUint16(15, true),
  };
}

/** Fills `packet`, which is exactly as long as the packet is. */
export function writePacket(packet: Uint8Array, stripe: StripeHeader, index: number, body: Uint8Array): void {
  const seed = writePacketHeader(packet, stripe, index);
  const stored = packet.subarray(PACKET_HEADER_SIZE, -CHECK_SIZE);
  scramble(body, stored, seed);
  viewOf(packet).setUint32(packet.length - CHECK_SIZE, xxHash32(stored, seed), true);
}

/** Copies a whole packet's body out, and says whether its checksum holds. */
export function readPacketBody(packet: Uint8Array, seed: number, body: Uint8Array): boolean {
  const stored = packet.subarray(PACKET_HEADER_SIZE, -CHECK_SIZE);
  scramble(stored, body, seed);
  return viewOf(packet).getUint32(packet.length - CHECK_SIZE, true) === xxHash32(stored, seed);
}
