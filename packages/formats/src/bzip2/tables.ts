// Chooses a block's Huffman tables, and one of them for each group of symbols. It is Lloyd's algorithm:
// give each group the table that codes it shortest, fit each table to its groups, and repeat.

import { huffmanLengths } from "@bitloom/entropy-coders";
import { GROUP_SIZE, MAX_TABLES, MIN_TABLES } from "./layout.js";

export interface Tables {
  /** For each table, the codeword length of each symbol. */
  readonly lengths: readonly Uint8Array[];
  /** For each group, its table. */
  readonly selectors: Uint8Array;
}

/** The format allows 20, but 17 lets three tables' costs for a group share an integer: 50 * 17 < 2^10. */
const MAX_LENGTH = 17;
const COST_BITS = 10;
const COST_MASK = (1 << COST_BITS) - 1;
const ROUNDS = 4;
/** A table costs a few bits for each symbol of the alphabet, and pays for that over this many times as many. */
const SYMBOLS_PER_ENTRY = 20;

/** The first guess: ranks the groups by how large their symbols are, and gives each table an equal share. */
function rankGroups(symbols: Uint16Array, tableCount: number): Uint8Array {
  const groups = Math.ceil(symbols.length / GROUP_SIZE);
  const keys = new Uint32Array(groups);
  for (let group = 0; group < groups; group++) {
    const end = Math.min(symbols.length, GROUP_SIZE * (group + 1));
    let bits = 0;
    for (let index = GROUP_SIZE * group; index < end; index++) bits += 32 - Math.clz32(symbols[index] | 1);
    keys[group] = (bits << 16) | group;
  }
  keys.sort();
  const selectors = new Uint8Array(groups);
  for (let rank = 0; rank < groups; rank++) selectors[keys[rank] & 0xffff] = (rank * tableCount) / groups;
  return selectors;
}

function countGroup(symbols: Uint16Array, group: number, counts: Int32Array, change: number): void {
  const end = Math.min(symbols.length, GROUP_SIZE * (group + 1));
  for (let index = GROUP_SIZE * group; index < end; index++) counts[symbols[index]] += change;
}

/** Every symbol must have a codeword in every table, even one that never occurs. */
function fitTable(counts: Int32Array): Uint8Array {
  return huffmanLengths(
    counts.map((count) => Math.max(count, 1)),
    MAX_LENGTH,
  );
}

/** Moves each group, and its counts, to its cheapest table. Tells whether any moved. */
function reassign(
  symbols: Uint16Array,
  { lengths, selectors }: Tables,
  counts: readonly Int32Array[],
): boolean {
  const packed = new Int32Array(2 * lengths[0].length);
  for (const [table, ofTable] of lengths.entries()) {
    for (let symbol = 0; symbol < ofTable.length; symbol++) {
      packed[2 * symbol + (table & 1)] |= ofTable[symbol] << (COST_BITS * (table >> 1));
    }
  }
  let moved = false;
  for (let group = 0, previous = 0; group < selectors.length; group++) {
    const end = Math.min(symbols.length, GROUP_SIZE * (group + 1));
    let even = 0;
    let odd = 0;
    for (let index = GROUP_SIZE * group; index < end; index++) {
      const entry = 2 * symbols[index];
      even = (even + packed[entry]) | 0;
      odd = (odd + packed[entry + 1]) | 0;
    }
    let best = 0;
    for (let table = 0, least = 2 * COST_MASK; table < lengths.length; table++) {
      // A selector that differs from the one before costs about two bits more.
      const cost =
        (((table & 1 ? odd : even) >> (COST_BITS * (table >> 1))) & COST_MASK) + (table === previous ? 0 : 2);
      if (cost >= least) continue;
      least = cost;
      best = table;
    }
    previous = best;
    if (best === selectors[group]) continue;
    countGroup(symbols, group, counts[selectors[group]], -1);
    countGroup(symbols, group, counts[best], 1);
    selectors[group] = best;
    moved = true;
  }
  return moved;
}

export function chooseTables(symbols: Uint16Array, alphabetSize: number): Tables {
  const affordable = Math.floor(symbols.length / (SYMBOLS_PER_ENTRY * alphabetSize));
  const tableCount = Math.max(MIN_TABLES, Math.min(MAX_TABLES, affordable));
  const selectors = rankGroups(symbols, tableCount);
  const counts = Array.from({ length: tableCount }, () => new Int32Array(alphabetSize));
  for (let group = 0; group < selectors.length; group++)
    countGroup(symbols, group, counts[selectors[group]], 1);
  let lengths = counts.map(fitTable);
  for (let round = 0; round < ROUNDS && reassign(symbols, { lengths, selectors }, counts); round++) {
    lengths = counts.map(fitTable);
  }
  return { lengths, selectors };
}
