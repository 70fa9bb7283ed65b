import { type IntegerCode, integerCode, zigzag } from "@bitloom/bitio";
import type { CodecContext } from "@bitloom/core";
import { checkAlphabet } from "../checks.js";
import { decodeBitMessage, encodeBitMessage } from "../message.js";
import { type ByteCounts, countBytes } from "./byte-counts.js";
import { readWords, traceWords, wordsByByte, writeWords } from "./byte-words.js";
import { TellingWriter } from "./telling-writer.js";

export interface IntcodeOptions {
  readonly code: string;
  readonly signed: boolean;
  readonly m?: number;
  readonly k?: number;
  readonly radix?: number;
}

/** A parameter that is not given is chosen for each message, and sent first: its name, least value and bits. */
const CHOSEN: Readonly<Record<string, readonly [name: "m" | "k", least: number, bits: number]>> = {
  golomb: ["m", 1, 8],
  rice: ["k", 0, 3],
  "exp-golomb": ["k", 0, 3],
  zeta: ["k", 1, 3],
};

function chosenParameter(options: IntcodeOptions): (typeof CHOSEN)[string] | undefined {
  const parameter = CHOSEN[options.code];
  return parameter && options[parameter[0]] === undefined ? parameter : undefined;
}

function codeFor({ code: id, signed, m, k, radix }: IntcodeOptions, alphabetSize: number): IntegerCode {
  const size = id === "truncated-binary" ? (signed ? 256 : Math.max(2, alphabetSize)) : undefined;
  const given = Object.entries({ m, k, radix, size }).filter(([, value]) => value !== undefined);
  const code = integerCode([id, ...given.map((pair) => pair.join("="))].join(":"));
  return signed ? zigzag(code) : code;
}

/** Byte 0 takes the code's first word. A signed code reads bytes as two's complement. */
function integerOf(code: IntegerCode, byte: number): number {
  return code.min < 0 ? (byte << 24) >> 24 : byte + code.min;
}

function wordsOf(code: IntegerCode, bytes: readonly number[]): string[] {
  const writer = new TellingWriter();
  return bytes.map((byte) => {
    code.write(writer, integerOf(code, byte));
    return writer.take();
  });
}

function costOf(code: IntegerCode, { symbols, counts }: ByteCounts): number {
  return symbols.reduce((sum, byte, index) => sum + counts[index] * code.length(integerOf(code, byte)), 0);
}

export function encodeIntcode(
  input: Uint8Array,
  options: IntcodeOptions,
  { trace, alphabetSize = 256 }: CodecContext,
): Uint8Array {
  return encodeBitMessage(checkAlphabet(input).length, (writer) => {
    const source = countBytes(input, alphabetSize);
    const parameter = chosenParameter(options);
    let settled = options;
    if (parameter) {
      const [name, least, bits] = parameter;
      const costs = Array.from({ length: 2 ** bits }, (_, index) =>
        costOf(codeFor({ ...options, [name]: least + index }, alphabetSize), source),
      );
      const best = costs.indexOf(Math.min(...costs));
      settled = { ...options, [name]: least + best };
      writer.writeBits(best, bits);
      trace?.({ kind: "note", text: `the best parameter, ${name} = ${least + best}`, bits });
    }
    const words = wordsByByte(source, wordsOf(codeFor(settled, alphabetSize), source.symbols));
    writeWords(writer, input, words);
    if (trace) traceWords(input, source, words, trace);
  });
}

export function decodeIntcode(
  input: Uint8Array,
  options: IntcodeOptions,
  { maxOutput, alphabetSize = 256 }: CodecContext,
): Uint8Array {
  return decodeBitMessage(input, maxOutput, (reader, length) => {
    const parameter = chosenParameter(options);
    const settled = parameter
      ? { ...options, [parameter[0]]: parameter[1] + reader.readBits(parameter[2]) }
      : options;
    const bytes = Array.from({ length: Math.min(256, alphabetSize) }, (_, byte) => byte);
    return readWords(reader, length, wordsOf(codeFor(settled, alphabetSize), bytes));
  });
}
