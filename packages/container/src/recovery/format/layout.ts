import { xxHash32 } from "@bitloom/bitio";
import type { Row, Weave } from "../code/table.js";

/** The numbers from which the place of every byte of a recovery file follows. */
export interface Shape {
  readonly dataRows: number;
  readonly mainRows: number;
  readonly crossRows: number;
  /** The parity rows of the catalogue's own table. */
  readonly guardRows: number;
  /** The bytes of all the protected files. */
  readonly total: number;
  readonly catalogueSize: number;
  readonly packets: number;
}

/** The files, and after them the parity, have one range of addresses: the rows of the table, in order. */
export interface Layout extends Shape {
  readonly width: number;
  readonly parityAddress: number;
  readonly paritySize: number;
  readonly catalogueWidth: number;
  /** The rows of the catalogue's table, with its parity. */
  readonly catalogueRows: number;
  /** The bytes that each packet holds of the catalogue's table, and of the parity. */
  readonly catalogueShare: number;
  readonly parityShare: number;
  readonly packetSize: number;
  readonly fileSize: number;
}

export const CODEWORD_LENGTH: number = 255;
export const HEADER_SIZE: number = 34;
export const CHECK_SIZE: number = 4;
export const MAX_PACKETS: number = 1_048_576;
const MAX_PACKET_SIZE = 16_777_216;

export function layoutOf(shape: Shape): Layout {
  const { dataRows, mainRows, crossRows, guardRows, total, catalogueSize, packets } = shape;
  const width = Math.max(1, Math.ceil(total / dataRows));
  const paritySize = (mainRows + crossRows) * width;
  const catalogueWidth = Math.ceil(catalogueSize / (CODEWORD_LENGTH - guardRows));
  const catalogueRows = Math.ceil(catalogueSize / catalogueWidth) + guardRows;
  const catalogueShare = Math.ceil((catalogueRows * catalogueWidth) / packets);
  const parityShare = Math.ceil(paritySize / packets);
  const packetSize = HEADER_SIZE + catalogueShare + parityShare + CHECK_SIZE;
  return {
    ...shape,
    width,
    parityAddress: dataRows * width,
    paritySize,
    catalogueWidth,
    catalogueRows,
    catalogueShare,
    parityShare,
    packetSize,
    fileSize: packets * packetSize,
  };
}

/** Whether the format allows a shape. */
export function isSound(shape: Shape): boolean {
  const { dataRows, mainRows, crossRows, guardRows, catalogueSize, packets } = shape;
  return (
    Math.min(dataRows, mainRows, crossRows, guardRows, catalogueSize, packets) >= 1 &&
    dataRows + Math.max(mainRows, crossRows) <= CODEWORD_LENGTH &&
    guardRows < CODEWORD_LENGTH &&
    packets <= MAX_PACKETS &&
    layoutOf(shape).packetSize <= MAX_PACKET_SIZE
  );
}

function straightRows(address: number, count: number, width: number): Row[] {
  return Array.from({ length: count }, (_, row) => ({ address: address + row * width, rotation: 0 }));
}

/**
 * The main weave and the cross weave. Each turns the rows of data by its own random amounts, so that no regular
 * loss, such as every tenth file, can fall in the same columns.
 */
export function weavesOf({ width, dataRows, mainRows, crossRows, parityAddress }: Layout): Weave[] {
  return [mainRows, crossRows].map((parity, weave) => {
    const data = straightRows(0, dataRows, width).map(({ address }, row) => ({
      address,
      rotation: Number((BigInt(xxHash32(Uint8Array.of(weave, row))) * BigInt(width)) >> 32n),
    }));
    const rows = [...data, ...straightRows(parityAddress + weave * mainRows * width, parity, width)];
    return { width, parity, rows };
  });
}

export function catalogueWeaveOf({ catalogueWidth, catalogueRows, guardRows }: Layout): Weave {
  return { width: catalogueWidth, parity: guardRows, rows: straightRows(0, catalogueRows, catalogueWidth) };
}
