// Reads a block's fields and Huffman codewords. At least 80 bits follow any block, so asking for a few more
// than a field may need never waits for input that a whole stream lacks.

import type { Waiting } from "@bitloom/core/coders";
import { inverseMoveToFront } from "@bitloom/transforms";
import type { BitIntake } from "./bit-intake.js";
import { MAX_CODEWORD_BITS, MAX_TABLES, MIN_TABLES } from "./layout.js";
import { readSymbols } from "./symbol-reader.js";

export interface ParsedBlock {
  readonly crc: number;
  readonly randomised: boolean;
  readonly row: number;
  /** The bytes that occur, in order. */
  readonly used: Uint8Array;
  /** Without the end symbol. */
  readonly symbols: Uint16Array;
}

function* readUsedBytes(bits: BitIntake): Waiting<Uint8Array> {
  const used: number[] = [];
  const rows = yield* bits.read(16);
  for (let row = 0; row < 16; row++) {
    const columns = rows & (0x8000 >> row) ? yield* bits.read(16) : 0;
    for (let column = 0; column < 16; column++)
      if (columns & (0x8000 >> column)) used.push(16 * row + column);
  }
  if (used.length === 0) throw bits.damaged("a block uses no bytes");
  return Uint8Array.from(used);
}

function* readSelectors(bits: BitIntake, tableCount: number): Waiting<Uint8Array> {
  const depths = new Uint8Array(yield* bits.read(15));
  for (let index = 0; index < depths.length; index++) {
    if (bits.reader.remaining < MAX_TABLES) yield* bits.need(MAX_TABLES);
    const ones = Math.clz32(~(bits.reader.peekBits(MAX_TABLES) << (32 - MAX_TABLES)));
    if (ones >= tableCount) throw bits.damaged("a selector names no table");
    bits.reader.skip(ones + 1);
    depths[index] = ones;
  }
  return inverseMoveToFront(depths);
}

function* readLengths(bits: BitIntake, alphabetSize: number): Waiting<Uint8Array> {
  const lengths = new Uint8Array(alphabetSize);
  let length = yield* bits.read(5);
  for (let symbol = 0; symbol < alphabetSize; ) {
    if (length < 1 || length > MAX_CODEWORD_BITS) throw bits.damaged(`a codeword has ${length} bits`);
    if (bits.reader.remaining < 2) yield* bits.need(2);
    if (bits.reader.readBits(1) === 0) lengths[symbol++] = length;
    else length += bits.reader.readBits(1) ? -1 : 1;
  }
  return lengths;
}

/** Reads a block, from just after its mark. */
export function* readBlock(bits: BitIntake): Waiting<ParsedBlock> {
  const crc = yield* bits.read(32);
  const randomised = (yield* bits.read(1)) === 1;
  const row = yield* bits.read(24);
  const used = yield* readUsedBytes(bits);
  const tableCount = yield* bits.read(3);
  if (tableCount < MIN_TABLES || tableCount > MAX_TABLES)
    throw bits.damaged(`a block has ${tableCount} tables`);
  const selectors = yield* readSelectors(bits, tableCount);
  const lengths: Uint8Array[] = [];
  while (lengths.length < tableCount) lengths.push(yield* readLengths(bits, used.length + 2));
  return { crc, randomised, row, used, symbols: yield* readSymbols(bits, { lengths, selectors }) };
}
