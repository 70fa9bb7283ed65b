/**
 * A stripe is a table, filled row by row, whose columns are Reed-Solomon codewords. So a burst, which runs
 * along the rows, costs each codeword few symbols. The table is cut into packets in the same order.
 */
export interface Geometry {
  readonly width: number;
  readonly dataRows: number;
  readonly parityRows: number;
  /** A packet is either some whole rows or an equal part of one, so one of these two is 1. */
  readonly rowsPerPacket: number;
  readonly packetsPerRow: number;
  readonly packets: number;
  /** The bytes of the table in a packet. The last may have fewer. */
  readonly bodySize: number;
  /** The distance from one packet to the next in the file. */
  readonly pitch: number;
  /** The length of the stripe in the file. */
  readonly length: number;
}

export const PACKET_HEADER_SIZE: number = 21;
export const CHECK_SIZE: number = 4;

const CODEWORD_LENGTH = 255;
const MAX_PARITY_ROWS = 168;
const MAX_BODY_SIZE = 4096;
/** A stripe has about this many packets, and one more for each `BYTES_PER_PACKET`, until each row has its own. */
const BASE_PACKETS = 16;
const BYTES_PER_PACKET = 1130;

/** The shape of the stripe that protects `size` bytes of frame. It is part of the format. */
export function geometryOf(size: number, percent: number): Geometry {
  const filled = size + CHECK_SIZE;
  const nominalRows = CODEWORD_LENGTH - Math.ceil((CODEWORD_LENGTH * percent) / (100 + percent));
  // The spare columns free rows for parity: little in a large stripe, and much in a small one.
  const leastWidth = Math.floor(filled / nominalRows) + 2;
  const packetsPerRow = Math.ceil(leastWidth / MAX_BODY_SIZE);
  const width = Math.ceil(leastWidth / packetsPerRow) * packetsPerRow;
  const dataRows = Math.ceil(filled / width);
  const parityRows = Math.min(CODEWORD_LENGTH - dataRows, MAX_PARITY_ROWS);
  const rows = dataRows + parityRows;
  const rowsPerPacket = Math.ceil(rows / (BASE_PACKETS + Math.floor(filled / BYTES_PER_PACKET)));
  const bodySize = (width * rowsPerPacket) / packetsPerRow;
  const packets = Math.ceil((rows * width) / bodySize);
  const overhead = PACKET_HEADER_SIZE + CHECK_SIZE;
  const length = rows * width + packets * overhead;
  return {
    width,
    dataRows,
    parityRows,
    rowsPerPacket,
    packetsPerRow,
    packets,
    bodySize,
    pitch: bodySize + overhead,
    length,
  };
}

/** The length of a packet in the file. */
export function packetLength({ pitch, length }: Geometry, index: number): number {
  return Math.min(pitch, length - index * pitch);
}

/** The part of the table that a packet carries. */
export function bodyOf(table: Uint8Array, { bodySize }: Geometry, index: number): Uint8Array {
  return table.subarray(index * bodySize, (index + 1) * bodySize);
}
