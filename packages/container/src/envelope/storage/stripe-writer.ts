import { ByteWriter, xxHash32 } from "@bitloom/bitio";
import { ReedSolomon } from "@bitloom/channel";
import type { UnitEncoder } from "../unit.js";
import { bodyOf, CHECK_SIZE, type Geometry, geometryOf } from "./geometry.js";
import { type StripeHeader, writePacket } from "./packet.js";

const STRIPE_SIZE = 8_388_608;
/** A stripe goes out in pieces of this many packets, so that a stream can reuse their memory. */
const PACKETS_PER_PIECE = 512;

export function codeOf({ parityRows }: Geometry): ReedSolomon {
  return new ReedSolomon({ parity: parityRows });
}

export function tableSize({ dataRows, parityRows, width }: Geometry): number {
  return (dataRows + parityRows) * width;
}

/** The checksum that follows the data in the table. */
export function checksumOf(data: Uint8Array): Uint8Array {
  return new ByteWriter(CHECK_SIZE).writeUint(xxHash32(data), CHECK_SIZE).toBytes();
}

/** @param allocate gives memory for the table, which may hold anything */
export function* writeStripe(
  data: Uint8Array,
  stripe: StripeHeader,
  allocate: (size: number) => Uint8Array = (size) => new Uint8Array(size),
): Generator<Uint8Array> {
  const geometry = geometryOf(stripe.size, stripe.percent);
  const { packets, pitch, length, width, dataRows } = geometry;
  const table = allocate(tableSize(geometry));
  table.set(data);
  table.fill(0, data.length, dataRows * width).set(checksumOf(data), data.length);
  codeOf(geometry).encodeColumns(table, width);
  for (let first = 0; first < packets; first += PACKETS_PER_PIECE) {
    const piece = new Uint8Array(Math.min(PACKETS_PER_PIECE * pitch, length - first * pitch));
    for (let index = first, start = 0; start < piece.length; index++, start += pitch) {
      writePacket(piece.subarray(start, start + pitch), stripe, index, bodyOf(table, geometry, index));
    }
    yield piece;
  }
}

export function createStripeEncoder(percent: number): UnitEncoder {
  let id: number | undefined;
  let kept = new Uint8Array(0);
  // Touching fresh memory takes longer than computing the parity, so one table serves every stripe.
  const allocate = (size: number): Uint8Array => {
    if (kept.length < size) kept = new Uint8Array(size < STRIPE_SIZE ? size : 2 * size);
    return kept.subarray(0, size);
  };
  return {
    size: STRIPE_SIZE,
    encode(data, number, last) {
      id ??= xxHash32(data);
      return writeStripe(data, { percent, last, id, number, size: data.length }, allocate);
    },
  };
}
