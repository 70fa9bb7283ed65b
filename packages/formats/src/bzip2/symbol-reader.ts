import type { BitReader } from "@bitloom/bitio";
import { CorruptDataError } from "@bitloom/core";
import type { Waiting } from "@bitloom/core/coders";
import { HuffmanDecoder } from "@bitloom/entropy-coders";
import type { BitIntake } from "./bit-intake.js";
import { GROUP_SIZE, MAX_CODEWORD_BITS } from "./layout.js";
import type { Tables } from "./tables.js";

/** Decodes a block's codewords, as far as the input has arrived. */
class SymbolReader {
  readonly #bits: BitIntake;
  readonly #tables: Tables;
  /** Built on first use, because a table that no group selects need not be a prefix code. */
  readonly #decoders: HuffmanDecoder[] = [];
  readonly symbols: Uint16Array;
  count = 0;

  constructor(bits: BitIntake, tables: Tables) {
    this.#bits = bits;
    this.#tables = tables;
    this.symbols = new Uint16Array(GROUP_SIZE * tables.selectors.length);
  }

  /** Reads up to `most` symbols, all of one group, and tells whether it met the end symbol. */
  read(reader: BitReader, most: number): boolean {
    const { symbols } = this;
    const group = Math.floor(this.count / GROUP_SIZE);
    const decoder = this.#decoderOf(group);
    const endSymbol = this.#tables.lengths[0].length - 1;
    const end = Math.min(this.count + most, GROUP_SIZE * (group + 1));
    let index = this.count;
    for (; index < end; index++) {
      const entry = decoder.lookup(reader.peekBits(MAX_CODEWORD_BITS) << (32 - MAX_CODEWORD_BITS));
      if (entry === 0) throw this.#bits.damaged("some bits are no codeword");
      reader.skip(entry & 255);
      if (entry >> 8 === endSymbol) break;
      symbols[index] = entry >> 8;
    }
    this.count = index;
    return index < end;
  }

  #decoderOf(group: number): HuffmanDecoder {
    const { lengths, selectors } = this.#tables;
    if (group === selectors.length) throw this.#bits.damaged("a block has too few selectors");
    const table = selectors[group];
    try {
      this.#decoders[table] ??= new HuffmanDecoder(lengths[table]);
    } catch (error) {
      throw error instanceof CorruptDataError ? this.#bits.damaged("a table is no prefix code") : error;
    }
    return this.#decoders[table];
  }
}

/** Reads a block's symbols, and returns them without the end symbol. */
export function* readSymbols(bits: BitIntake, tables: Tables): Waiting<Uint16Array> {
  const symbols = new SymbolReader(bits, tables);
  for (;;) {
    const most = Math.min(GROUP_SIZE, Math.floor(bits.reader.remaining / MAX_CODEWORD_BITS));
    if (most === 0) yield* bits.need(MAX_CODEWORD_BITS);
    else if (symbols.read(bits.reader, most)) return symbols.symbols.subarray(0, symbols.count);
  }
}
