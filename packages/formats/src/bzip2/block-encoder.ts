import { BitWriter } from "@bitloom/bitio";
import { assertBytes, BadInputError } from "@bitloom/core";
import { canonicalCodewords } from "@bitloom/entropy-coders";
import { burrowsWheeler, moveToFront } from "@bitloom/transforms";
import { BLOCK_MARK, BYTES_PER_LEVEL, GROUP_SIZE } from "./layout.js";
import type { Bzip2Block } from "./splitter.js";
import { chooseTables, type Tables } from "./tables.js";
import { encodeZeroRuns } from "./zero-runs.js";

/** A compressed block. It is plain data, so it can come from another thread. */
export interface EncodedBzip2Block {
  /** Its bits, with zeros to fill the last byte. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly bitLength: number;
  readonly crc: number;
}

/** Replaces each byte by its rank among those that occur, and returns those in order. */
function rankBytes(bytes: Uint8Array): number[] {
  const ranks = new Uint8Array(256);
  for (let index = 0; index < bytes.length; index++) ranks[bytes[index]] = 1;
  const used: number[] = [];
  for (let byte = 0; byte < 256; byte++) if (ranks[byte]) ranks[byte] = used.push(byte) - 1;
  if (used.length < 256)
    for (let index = 0; index < bytes.length; index++) bytes[index] = ranks[bytes[index]];
  return used;
}

/** A bitmap of 16 rows, without its empty ones. */
function writeUsedBytes(writer: BitWriter, used: readonly number[]): void {
  const rows = new Uint16Array(16);
  for (const byte of used) rows[byte >> 4] |= 0x8000 >> (byte & 15);
  for (const row of rows) writer.writeBits(row ? 1 : 0, 1);
  for (const row of rows) if (row) writer.writeBits(row, 16);
}

/** Selectors go through move-to-front and are written in unary; lengths as steps up (10) and down (11). */
function writeTables(writer: BitWriter, { lengths, selectors }: Tables): void {
  writer.writeBits(lengths.length, 3);
  writer.writeBits(selectors.length, 15);
  for (const depth of moveToFront(selectors)) writer.writeBits((2 << depth) - 2, depth + 1);
  for (const table of lengths) {
    let current = table[0];
    writer.writeBits(current, 5);
    for (const length of table) {
      for (; current < length; current++) writer.writeBits(0b10, 2);
      for (; current > length; current--) writer.writeBits(0b11, 2);
      writer.writeBits(0, 1);
    }
  }
}

function writeSymbols(writer: BitWriter, symbols: Uint16Array, tables: Tables): void {
  const codes = tables.lengths.map((lengths) => canonicalCodewords(lengths));
  for (let group = 0; group < tables.selectors.length; group++) {
    const words = codes[tables.selectors[group]];
    const lengths = tables.lengths[tables.selectors[group]];
    const end = Math.min(symbols.length, GROUP_SIZE * (group + 1));
    for (let index = GROUP_SIZE * group; index < end; index++) {
      writer.writeBits(words[symbols[index]], lengths[symbols[index]]);
    }
  }
}

/** Compresses one block, which is nearly all of the work. It is for `mapBlocks` to call, on any thread. */
export function encodeBzip2Block({ bytes, crc }: Bzip2Block): EncodedBzip2Block {
  assertBytes(bytes, "the block");
  if (bytes.length === 0 || bytes.length > 9 * BYTES_PER_LEVEL) {
    throw new BadInputError(`a bzip2 block has from 1 to 900,000 bytes, not ${bytes.length}.`);
  }
  const { column, row } = burrowsWheeler(bytes);
  // bzip2's stack starts with only the bytes in use, which is the same as starting with their ranks.
  const used = rankBytes(column);
  const symbols = encodeZeroRuns(moveToFront(column), used.length + 1);
  const tables = chooseTables(symbols, used.length + 2);

  const writer = new BitWriter(symbols.length + 1024);
  for (const half of BLOCK_MARK) writer.writeBits(half, 24);
  writer.writeBits(crc, 32);
  writer.writeBits(0, 1);
  writer.writeBits(row, 24);
  writeUsedBytes(writer, used);
  writeTables(writer, tables);
  writeSymbols(writer, symbols, tables);
  return { bytes: writer.toBytes(), bitLength: writer.position, crc };
}
