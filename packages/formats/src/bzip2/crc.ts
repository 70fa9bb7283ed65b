// bzip2's CRC has gzip's polynomial, but takes each byte from its most significant bit.

const POLYNOMIAL = 0x04c11db7;

/** Eight tables: the `k`-th gives the effect of a byte that `k` more bytes follow. */
let tables: Int32Array | undefined;

function buildTables(): Int32Array {
  const built = new Int32Array(8 * 256);
  for (let byte = 0; byte < 256; byte++) {
    let register = byte << 24;
    for (let slice = 0; slice < 8; slice++) {
      for (let bit = 0; bit < 8; bit++) register = (register << 1) ^ (POLYNOMIAL & (register >> 31));
      built[256 * slice + byte] = register;
    }
  }
  return built;
}

/**
 * The CRC-32/BZIP2 of some bytes, given that of the bytes before them.
 *
 * @example blockCrc(new TextEncoder().encode("123456789")) // 0xfc891918
 */
export function blockCrc(bytes: Uint8Array, before: number = 0): number {
  tables ??= buildTables();
  const table = tables;
  let register = ~before;
  let index = 0;
  for (const end = bytes.length - 7; index < end; index += 8) {
    register =
      table[0x700 + ((register >>> 24) ^ bytes[index])] ^
      table[0x600 + (((register >>> 16) & 255) ^ bytes[index + 1])] ^
      table[0x500 + (((register >>> 8) & 255) ^ bytes[index + 2])] ^
      table[0x400 + ((register & 255) ^ bytes[index + 3])] ^
      table[0x300 + bytes[index + 4]] ^
      table[0x200 + bytes[index + 5]] ^
      table[0x100 + bytes[index + 6]] ^
      table[bytes[index + 7]];
  }
  for (; index < bytes.length; index++) register = (register << 8) ^ table[(register >>> 24) ^ bytes[index]];
  return ~register >>> 0;
}

/** Adds a block's CRC to that of the stream, which starts at 0. */
export function streamCrc(before: number, block: number): number {
  return (((before << 1) | (before >>> 31)) ^ block) >>> 0;
}
