import { type CodecContext, CorruptDataError, type TraceSink } from "@bitloom/core";
import { decodeBitMessage, encodeBitMessage } from "../message.js";
import { type ByteCounts, countBytes, readCounts, writeCounts } from "../stages/byte-counts.js";
import { type Dictionary, growDictionary, parsePhrases } from "./dictionary.js";

/** A trace lists a larger dictionary only as far as the message uses it. */
const MAX_FULLY_TRACED = 64;

function prepare({ counts, total }: ByteCounts, bits: number): { width: number; dictionary: Dictionary } {
  const width = Math.max(bits, 32 - Math.clz32(counts.length - 1));
  return {
    width,
    dictionary: growDictionary(
      counts.map((count) => count / total),
      1 << width,
    ),
  };
}

export function encodeTunstall(
  input: Uint8Array,
  bits: number,
  { trace, alphabetSize }: CodecContext,
): Uint8Array {
  const source = countBytes(input, alphabetSize);
  return encodeBitMessage(input.length, (writer) => {
    writeCounts(writer, source, trace);
    if (source.symbols.length === 1) return;
    const { width, dictionary } = prepare(source, bits);
    const letterOf = new Uint8Array(256);
    for (const [letter, symbol] of source.symbols.entries()) letterOf[symbol] = letter;
    const letters = input.map((byte) => letterOf[byte]);
    parsePhrases(dictionary, letters, (codeword) => writer.writeBits(codeword, width));
    if (trace) tracePhrases(dictionary, letters, source.symbols, width, trace);
  });
}

function tracePhrases(
  dictionary: Dictionary,
  letters: Uint8Array,
  symbols: readonly number[],
  width: number,
  trace: TraceSink,
): void {
  const steps: { index: number; position: number; length: number }[] = [];
  parsePhrases(dictionary, letters, (index, position, length) => steps.push({ index, position, length }));
  const used = new Set(steps.map(({ index }) => index));
  const { leaves, probabilities, phraseOf } = dictionary;
  const phrase = (index: number): number[] => phraseOf(leaves[index]).map((letter) => symbols[letter]);
  const word = (index: number): string => index.toString(2).padStart(width, "0");
  for (const [index, leaf] of leaves.entries()) {
    if (leaves.length > MAX_FULLY_TRACED && !used.has(index)) continue;
    trace({ kind: "codeword", symbols: phrase(index), weight: probabilities[leaf], word: word(index) });
  }
  for (const step of steps) {
    trace({
      kind: "phrase",
      ...step,
      symbols: phrase(step.index).slice(0, step.length),
      word: word(step.index),
      bits: width,
    });
  }
}

export function decodeTunstall(input: Uint8Array, bits: number, { maxOutput }: CodecContext): Uint8Array {
  return decodeBitMessage(input, maxOutput, (reader, length) => {
    const source = readCounts(reader, length);
    const { symbols } = source;
    if (symbols.length === 1) return new Uint8Array(length).fill(symbols[0]);
    const { width, dictionary } = prepare(source, bits);
    const { leaves, parents, depths } = dictionary;
    const lastBytes = new Uint8Array(parents.length).map((_, node) => symbols[(node - 1) % symbols.length]);
    const output = new Uint8Array(length);
    for (let position = 0; position < length; ) {
      const codeword = reader.readBits(width);
      if (codeword >= leaves.length)
        throw new CorruptDataError(`no phrase has the Tunstall codeword ${codeword}.`);
      let node = leaves[codeword];
      while (position + depths[node] > length) node = parents[node];
      position += depths[node];
      for (let place = position; node > 0; node = parents[node]) output[--place] = lastBytes[node];
    }
    return output;
  });
}
