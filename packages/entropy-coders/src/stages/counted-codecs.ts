import { type Codec, defineCodec } from "@bitloom/core";
import { checkAlphabet } from "../checks.js";
import { decodeBitMessage, encodeBitMessage } from "../message.js";
import { fanoCode } from "../prefix/fano.js";
import type { PrefixCode } from "../prefix/prefix-code.js";
import { gilbertMooreCode, shannonCode } from "../prefix/shannon.js";
import { countBytes, readCounts, writeCounts } from "./byte-counts.js";
import { readWords, traceWords, wordsByByte, writeWords } from "./byte-words.js";

/** A stage that sends the counts of the bytes, from which both sides construct the code. */
function countedCodec(
  id: string,
  name: string,
  construct: (counts: readonly number[]) => PrefixCode<number>,
): Codec {
  return defineCodec({
    id,
    role: "compress",
    summary: `${name}, built from the counts of the bytes.`,
    encode: (input, _options, { trace, alphabetSize }) =>
      encodeBitMessage(checkAlphabet(input).length, (writer) => {
        const source = countBytes(input, alphabetSize);
        const words = wordsByByte(source, construct(source.counts).words);
        writeCounts(writer, source, trace);
        writeWords(writer, input, words);
        if (trace) traceWords(input, source, words, trace);
      }),
    decode: (input, _options, { maxOutput }) =>
      decodeBitMessage(input, maxOutput, (reader, length) => {
        const source = readCounts(reader, length);
        return readWords(reader, length, wordsByByte(source, construct(source.counts).words));
      }),
  });
}

export const shannonCodec: Codec = /* @__PURE__ */ countedCodec(
  "shannon",
  "Shannon's prefix code",
  shannonCode,
);
export const fanoCodec: Codec = /* @__PURE__ */ countedCodec("fano", "Fano's prefix code", fanoCode);
export const gilbertMooreCodec: Codec = /* @__PURE__ */ countedCodec(
  "gilbert-moore",
  "Gilbert and Moore's order-preserving prefix code",
  gilbertMooreCode,
);
