import { type Codec, defineCodec, type TraceSink } from "@bitloom/core";
import { checkAlphabet } from "../checks.js";
import { decodeBitMessage, encodeBitMessage } from "../message.js";
import { TellingWriter } from "../stages/telling-writer.js";
import { AdaptiveHuffman } from "./adaptive.js";

function traceSymbols(input: Uint8Array, code: AdaptiveHuffman, trace: TraceSink): void {
  const writer = new TellingWriter();
  const seen = new Set<number>();
  for (const [position, symbol] of input.entries()) {
    code.write(writer, symbol);
    const word = writer.take();
    // A new symbol is two steps: the escape, and then the symbol in plain binary.
    const split = seen.has(symbol) ? 0 : word.length - code.symbolBits;
    if (split > 0)
      trace({ kind: "symbol", position, symbol, escape: true, word: word.slice(0, split), bits: split });
    trace({ kind: "symbol", position, symbol, word: word.slice(split), bits: word.length - split });
    seen.add(symbol);
  }
}

export const adaptiveHuffmanCodec: Codec = defineCodec({
  id: "adaptive-huffman",
  role: "compress",
  summary: "Vitter's adaptive Huffman code, which needs one pass and no table.",
  encode: (input, _options, { trace, alphabetSize }) =>
    encodeBitMessage(checkAlphabet(input, alphabetSize).length, (writer) => {
      const code = new AdaptiveHuffman(alphabetSize);
      for (let index = 0; index < input.length; index++) code.write(writer, input[index]);
      if (trace) traceSymbols(input, new AdaptiveHuffman(alphabetSize), trace);
    }),
  decode: (input, _options, { maxOutput, alphabetSize }) =>
    decodeBitMessage(input, maxOutput, (reader, length) => {
      reader.require(length - 1);
      const code = new AdaptiveHuffman(alphabetSize);
      const output = new Uint8Array(length);
      for (let index = 0; index < length; index++) output[index] = code.read(reader);
      return output;
    }),
});
