import { type BitSink, type BitSource, eliasDelta, eliasGamma } from "@bitloom/bitio";
import { CorruptDataError, type TraceSink } from "@bitloom/core";
import { checkAlphabet } from "../checks.js";

/** The bytes that occur in a message, in rising order, and how often. */
export interface ByteCounts {
  readonly symbols: readonly number[];
  readonly counts: readonly number[];
  readonly total: number;
}

export function countBytes(input: Uint8Array, alphabetSize?: number): ByteCounts {
  checkAlphabet(input, alphabetSize);
  const all = new Uint32Array(256);
  for (let index = 0; index < input.length; index++) all[input[index]]++;
  const symbols = [...all.keys()].filter((symbol) => all[symbol] > 0);
  return { symbols, counts: symbols.map((symbol) => all[symbol]), total: input.length };
}

/** Writes each byte's distance from the one before, and its count. The list ends when the counts reach the total. */
export function writeCounts(writer: BitSink, { symbols, counts }: ByteCounts, trace?: TraceSink): void {
  const start = writer.position;
  for (const [index, symbol] of symbols.entries()) {
    eliasGamma.write(writer, symbol - (symbols[index - 1] ?? -1));
    eliasDelta.write(writer, counts[index]);
  }
  trace?.({ kind: "note", text: "the counts", bits: writer.position - start });
}

export function readCounts(reader: BitSource, total: number): ByteCounts {
  const symbols: number[] = [];
  const counts: number[] = [];
  for (let symbol = -1, left = total; left > 0; ) {
    symbol += Number(eliasGamma.readBig(reader));
    const count = Number(eliasDelta.readBig(reader));
    if (symbol > 255 || count > left) throw new CorruptDataError("the table of counts is damaged.");
    symbols.push(symbol);
    counts.push(count);
    left -= count;
  }
  return { symbols, counts, total };
}
