import { ByteReader, ByteWriter, xxHash32 } from "@bitloom/bitio";
import { CHECK_SIZE, HEADER_SIZE, type Shape } from "./layout.js";

/** What all the packets of one recovery file have in common. */
export interface Identity extends Shape {
  readonly catalogueCheck: number;
}

export const MARKER: readonly number[] = [0x89, 0x42, 0x4c, 0x50];
export const VERSION: number = 1;

/** The fields after the marker and the version, with their sizes. The packet's number and a checksum follow. */
const FIELDS: readonly (readonly [keyof Identity, number])[] = [
  ["dataRows", 1],
  ["mainRows", 1],
  ["crossRows", 1],
  ["guardRows", 1],
  ["total", 6],
  ["catalogueSize", 4],
  ["packets", 3],
  ["catalogueCheck", 4],
];
const NUMBER_SIZE = 4;
const CHECKED_SIZE = HEADER_SIZE - CHECK_SIZE;

export const MAX_TOTAL: number = 2 ** 48 - 1;

export interface Header {
  readonly version: number;
  readonly identity: Identity;
  readonly number: number;
}

export function writeHeader(identity: Identity, number: number): Uint8Array {
  const writer = new ByteWriter(HEADER_SIZE).writeBytes(Uint8Array.of(...MARKER, VERSION));
  for (const [name, size] of FIELDS) writer.writeUint(identity[name], size);
  writer.writeUint(number, NUMBER_SIZE);
  return writer.writeUint(xxHash32(writer.toBytes()), CHECK_SIZE).toBytes();
}

export function checkAt(bytes: Uint8Array, offset: number): number {
  return (
    (bytes[offset] | (bytes[offset + 1] << 8) | (bytes[offset + 2] << 16) | (bytes[offset + 3] << 24)) >>> 0
  );
}

/** The header at `offset`, if one stands there and its checksum holds. */
export function readHeader(bytes: Uint8Array, offset: number): Header | undefined {
  if (offset + HEADER_SIZE > bytes.length) return undefined;
  for (let index = 0; index < MARKER.length; index++)
    if (bytes[offset + index] !== MARKER[index]) return undefined;
  if (checkAt(bytes, offset + CHECKED_SIZE) !== xxHash32(bytes, 0, offset, offset + CHECKED_SIZE))
    return undefined;
  const reader = new ByteReader(bytes.subarray(offset + MARKER.length, offset + CHECKED_SIZE));
  const version = reader.readByte();
  const identity = {} as Record<keyof Identity, number>;
  for (const [name, size] of FIELDS) identity[name] = reader.readUint(size);
  return { version, identity, number: reader.readUint(NUMBER_SIZE) };
}

/** The checksum of a packet's body. It is seeded by that of the header that the packet should have. */
export function bodyCheck(packet: Uint8Array, header: Uint8Array): number {
  return xxHash32(packet, checkAt(header, CHECKED_SIZE), HEADER_SIZE, packet.length - CHECK_SIZE);
}
