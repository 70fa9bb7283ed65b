import { ByteWriter, xxHash32 } from "@bitloom/bitio";
import { ReedSolomon } from "@bitloom/channel";
import type { UnitEncoder } from "../unit.js";
import { bodyOf, CHECK_SIZE, type Geometry, geometryOf } from "./geometry.js";
import { type StripeHeader, writePacket } from "./packet.js";

const STRIPE_SIZE = 8_388_608;

export function codeOf({ parityRows }: Geometry): ReedSolomon {
  return new ReedSolomon({ parity: parityRows });
}

export function createTable({ dataRows, parityRows, width }: Geometry): Uint8Array {
  return new Uint8Array((dataRows + parityRows) * width);
}

/** The checksum that follows the data in the table. */
export function checksumOf(data: Uint8Array): Uint8Array {
  return new ByteWriter(CHECK_SIZE).writeUint(xxHash32(data), CHECK_SIZE).toBytes();
}

export function writeStripe(data: Uint8Array, stripe: StripeHeader): Uint8Array {
  const geometry = geometryOf(stripe.size, stripe.percent);
  const table = createTable(geometry);
  table.set(data);
  table.set(checksumOf(data), data.length);
  codeOf(geometry).encodeColumns(table, geometry.width);
  const output = new Uint8Array(geometry.length);
  for (let index = 0; index < geometry.packets; index++) {
    const packet = output.subarray(index * geometry.pitch, (index + 1) * geometry.pitch);
    writePacket(packet, stripe, index, bodyOf(table, geometry, index));
  }
  return output;
}

export function createStripeEncoder(percent: number): UnitEncoder {
  let id: number | undefined;
  return {
    size: STRIPE_SIZE,
    encode(data, number, last) {
      id ??= xxHash32(data);
      return writeStripe(data, { percent, last, id, number, size: data.length });
    },
  };
}
