// A stage sends bytes as bits. Told that its input has the code's own alphabet, as `explain` does, a code in a
// radix above 2 takes letters to letters.
import {
  type CodecContext,
  CorruptDataError,
  checkOutputSize,
  type Options,
  UncorrectableError,
} from "@bitloom/core";
import type { BlockCoder } from "../block/coder.js";
import { toSymbols } from "../checks.js";
import type { ChannelCodec } from "../link.js";
import { type Codebook, nearestWords, toDigits } from "./codebook.js";

/** A list of words as a code whose k letters choose among its first radix^k, if it has so many. */
export function codebookInLetters(codebook: Codebook): BlockCoder | undefined {
  const { n, radix, size } = codebook;
  const k = size.toString(radix).length - 1;
  if (k === 0) return undefined;
  const words = Array.from({ length: radix ** k }, (_, index) => codebook.encode(index));
  return {
    n,
    k,
    encode: (message, word) => word.set(words[Number.parseInt(toDigits(message), radix)]),
    correct(word) {
      const nearest = nearestWords(words, word);
      word.set(words[nearest[0]]);
      return nearest.length === 1;
    },
    extract: (word, message) =>
      message.set(
        toSymbols("a message", nearestWords(words, word)[0].toString(radix).padStart(k, "0"), radix),
      ),
  };
}

/** A zero follows for each letter of a short last message, so that the length can be inferred. */
function encodedLength({ n, k }: BlockCoder, length: number): number {
  return Math.ceil(length / k) * n + (length % k);
}

function encodeLetters(coder: BlockCoder, input: Uint8Array, { trace }: CodecContext): Uint8Array {
  const { n, k } = coder;
  const output = new Uint8Array(encodedLength(coder, input.length));
  for (let block = 0; block * k < input.length; block++) {
    const [message, word] = [new Uint8Array(k), output.subarray(block * n, (block + 1) * n)];
    message.set(input.subarray(block * k, (block + 1) * k));
    coder.encode(message, word);
    trace?.({ kind: "row", cells: { message: toDigits(message), codeword: toDigits(word) } });
  }
  if (input.length % k > 0)
    trace?.({
      kind: "note",
      text: "Zeros complete the last message, and a last zero follows for each letter that it had.",
    });
  if (trace && input.length === n) {
    const [word, message] = [input.slice(), new Uint8Array(k)];
    const unique = coder.correct(word, k);
    coder.extract(word, message);
    const outcome = unique
      ? `the nearest codeword is ${toDigits(word)}, which decodes to ${toDigits(message)}`
      : "several codewords are nearest";
    trace({ kind: "note", text: `Read as a received word, ${toDigits(input)}: ${outcome}.` });
  }
  return output;
}

function decodeLetters(coder: BlockCoder, input: Uint8Array, context: CodecContext): Uint8Array {
  const { n, k } = coder;
  const [blocks, short] = [Math.floor(input.length / n), input.length % n];
  if (short >= k || (short > 0 && blocks === 0))
    throw new CorruptDataError(`this code never writes ${input.length} letters.`);
  checkOutputSize(blocks * k, context.maxOutput);
  const output = new Uint8Array(blocks * k);
  let [corrected, failed] = [0, 0];
  for (let block = 0; block < blocks; block++) {
    const word = input.slice(block * n, (block + 1) * n);
    if (coder.correct(word, k))
      corrected += word.filter((letter, at) => letter !== input[block * n + at]).length;
    else failed++;
    coder.extract(word, output.subarray(block * k, (block + 1) * k));
  }
  context.onRepair?.({ corrected, failed });
  if (failed > 0 && !context.bestEffort)
    throw new UncorrectableError("a codeword has more damage than the code can correct.");
  return output.slice(0, short > 0 ? short - k : undefined);
}

export function withLetters(
  codec: ChannelCodec,
  build: (options: Options) => BlockCoder | undefined,
): ChannelCodec {
  const inLetters =
    (method: "encode" | "decode", run: typeof encodeLetters): ChannelCodec["encode"] =>
    (input, options, context) => {
      const { radix } = options as Options;
      const coder =
        Number(radix) > 2 && context?.alphabetSize === radix ? build(options as Options) : undefined;
      return coder
        ? run(coder, toSymbols("the input", input, Number(radix)), context)
        : codec[method](input, options, context);
    };
  return { ...codec, encode: inLetters("encode", encodeLetters), decode: inLetters("decode", decodeLetters) };
}
