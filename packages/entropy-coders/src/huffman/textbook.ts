// The Huffman stage as a textbook has it: the tree in one of its two forms, and the story of the merges.

import type { CodecContext, TraceSink } from "@bitloom/core";
import { checkAlphabet } from "../checks.js";
import { decodeBitMessage, encodeBitMessage, payloadBits } from "../message.js";
import { huffmanCode, huffmanTree } from "../prefix/huffman.js";
import { codeFromLengths } from "../prefix/kraft.js";
import { readCodeLevels, readCodeTree, writeCodeLevels, writeCodeTree } from "../prefix/serialise.js";
import { type ByteCounts, countBytes } from "../stages/byte-counts.js";
import { readWords, traceWords, wordsByByte, writeWords } from "../stages/byte-words.js";
import { lengthLimit } from "./huffman.js";
import { huffmanLengths } from "./lengths.js";

export type TreeForm = "tree" | "levels";

const CANONICAL = "only the depths are kept, and the words are the canonical ones of those lengths";

function traceMerges({ symbols, counts }: ByteCounts, trace: TraceSink): void {
  for (const [id, symbol] of symbols.entries()) trace({ kind: "node", id, symbol, weight: counts[id] });
  const { parents, digits } = huffmanTree(counts.map(BigInt), 2);
  const weights = [...counts];
  for (let id = symbols.length; id < parents.length; id++) {
    const children = [...parents.keys()]
      .filter((node) => parents[node] === id)
      .sort((a, b) => digits[a] - digits[b]);
    weights[id] = children.reduce((sum, child) => sum + weights[child], 0);
    trace({ kind: "node", id, weight: weights[id], children });
  }
}

/** Tells the steps by which `encodeHuffman` made `encoded`. */
export function traceHuffman(input: Uint8Array, encoded: Uint8Array, trace: TraceSink): void {
  if (input.length === 0) return;
  const source = countBytes(input);
  const { counts } = source;
  const limit = lengthLimit(input.length);
  const lengths = counts.length === 1 ? [0] : [...huffmanLengths(counts, limit)];
  const limited = huffmanLengths(counts, 255).some((length) => length > limit);
  const textBits = lengths.reduce((sum, length, index) => sum + length * counts[index], 0);
  traceMerges(source, trace);
  trace({
    kind: "note",
    text: limited ? `the words are canonical, and limited to ${limit} bits` : CANONICAL,
  });
  trace({
    kind: "note",
    text: "the table of lengths, and filling whole bytes",
    bits: payloadBits(encoded) - textBits,
  });
  traceWords(input, source, wordsByByte(source, codeFromLengths(lengths)), trace);
}

export function encodeWithTree(
  input: Uint8Array,
  form: TreeForm,
  { trace, alphabetSize }: CodecContext,
): Uint8Array {
  return encodeBitMessage(checkAlphabet(input).length, (writer) => {
    const source = countBytes(input, alphabetSize);
    const code = huffmanCode(source.counts, { canonical: form === "levels" });
    const words = wordsByByte(source, code.words, alphabetSize);
    (form === "tree" ? writeCodeTree : writeCodeLevels)(writer, words);
    if (trace) {
      traceMerges(source, trace);
      if (form === "levels") trace({ kind: "note", text: CANONICAL });
      trace({ kind: "note", text: `the ${form}, with the letters`, bits: writer.position });
      traceWords(input, source, words, trace);
    }
    writeWords(writer, input, words);
  });
}

export function decodeWithTree(
  input: Uint8Array,
  form: TreeForm,
  { maxOutput, alphabetSize }: CodecContext,
): Uint8Array {
  return decodeBitMessage(input, maxOutput, (reader, length) =>
    readWords(reader, length, (form === "tree" ? readCodeTree : readCodeLevels)(reader, alphabetSize)),
  );
}
