import { BadInputError, CorruptDataError, TruncatedDataError } from "@bitloom/core";
import { BitReader } from "../bits/reader.js";
import { BitWriter } from "../bits/writer.js";
import { bitLength, show } from "../integer.js";
import { checkCode, type IntegerCode } from "./integer-code.js";

/** Up to this radix a digit is one of 0-9 and a-z. Above it, digits are decimal numbers between dots. */
const MAX_LETTER_RADIX = 36;

/**
 * A value's codeword, as text. Digits above 9 are letters or, beyond radix 36, numbers joined by dots.
 *
 * @example formatCodeword(levenshtein(3), 8) // "1202"
 */
export function formatCodeword(code: IntegerCode, value: number | bigint): string {
  checkCode(code);
  const writer = new BitWriter(16);
  code.write(writer, value);
  const reader = new BitReader(writer.toBytes());
  const width = bitLength(code.radix - 1);
  const digits = Array.from({ length: writer.length / width }, () => reader.readBits(width));
  return code.radix > MAX_LETTER_RADIX
    ? digits.join(".")
    : digits.map((digit) => digit.toString(36)).join("");
}

/**
 * Reads codewords from text. White space, commas and underscores are passed over.
 *
 * @example parseCodewords(levenshtein(), "0 10 1100") // [0n, 1n, 2n]
 */
export function parseCodewords(code: IntegerCode, text: string): bigint[] {
  checkCode(code);
  if (typeof text !== "string")
    throw new BadInputError(`codewords are read from a string, not ${show(text)}.`);
  const width = bitLength(code.radix - 1);
  const dotted = code.radix > MAX_LETTER_RADIX;
  const writer = new BitWriter();
  for (const [token] of text.matchAll(dotted ? /[^\s,_.]+/g : /[^\s,_]/gu)) {
    const digit = dotted ? Number(/^\d+$/.exec(token)?.[0]) : Number.parseInt(token, 36);
    if (!(digit < code.radix))
      throw new BadInputError(`${show(token)} is not a digit in radix ${code.radix}.`);
    writer.writeBits(digit, width);
  }
  // Zeros go before the digits, not after, so that the reader's end is the text's end.
  const padding = -writer.length & 7;
  const padded = new BitWriter();
  padded.writeBigBits(new BitReader(writer.toBytes()).readBigBits(writer.length), padding + writer.length);
  const reader = new BitReader(padded.toBytes());
  reader.skip(padding);

  const values: bigint[] = [];
  while (reader.remaining > 0) {
    const start = reader.position;
    const place = `digit ${(start - padding) / width + 1}`;
    try {
      values.push(code.readBig(reader));
    } catch (cause) {
      if (cause instanceof TruncatedDataError) {
        throw new TruncatedDataError(
          `the digits end inside the ${code.name} codeword that starts at ${place}.`,
        );
      }
      throw cause instanceof CorruptDataError
        ? new CorruptDataError(`no ${code.name} codeword starts at ${place}.`)
        : cause;
    }
    if (reader.position === start) throw new CorruptDataError(`the only codeword of ${code.name} is empty.`);
  }
  return values;
}
