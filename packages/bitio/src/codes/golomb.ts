import { BadInputError, checkInteger, formatCount, LimitExceededError } from "@bitloom/core";
import type { BitSink } from "../bits/sink.js";
import { bitLength, type Integer, multiplyAdd, quotient, remainder, show } from "../integer.js";
import { type CodeRules, defineIntegerCode, type IntegerCode } from "./integer-code.js";
import { readUnary, writeUnary } from "./pieces.js";

/** The longest run that a unary or Golomb codeword may start with: 2^24 bits. */
export const MAX_UNARY_RUN: number = 16_777_216;

function writeQuotient(writer: BitSink, run: Integer, name: string, value: Integer): void {
  if (run > MAX_UNARY_RUN) {
    throw new LimitExceededError(
      `the ${name} codeword of ${show(value)} would start with more than ${formatCount(MAX_UNARY_RUN)} ones. ` +
        "Use a code for large numbers, such as elias-delta.",
    );
  }
  writeUnary(writer, 1, Number(run));
}

/** The unary code, from 1: i - 1 ones and a zero. 3 is `110`. */
export const unary: IntegerCode = /* @__PURE__ */ defineIntegerCode({
  name: "unary",
  min: 1,
  write: (writer, value) => writeQuotient(writer, multiplyAdd(value, 1, -1), "unary", value),
  read: (reader) => readUnary(reader, 1) + 1,
  length: (value) => Number(value),
});

function truncatedRules(size: number): CodeRules {
  const width = bitLength(size - 1);
  const shortWords = 2 ** width - size;
  return {
    name: `truncated-binary:size=${size}`,
    min: 0,
    max: size - 1,
    write(writer, value) {
      if (value < shortWords) writer.writeWord(Number(value), width - 1);
      else writer.writeWord(Number(value) + shortWords, width);
    },
    read(reader) {
      if (shortWords === 0) return reader.readWord(width);
      const head = reader.readWord(width - 1);
      return head < shortWords ? head : 2 * head + reader.readBits(1) - shortWords;
    },
    length: (value) => (value < shortWords ? width - 1 : width),
  };
}

/** The optimal code for `size` equally likely values from 0. Size 5 gives `00 01 10 110 111`. */
export function truncatedBinary(size: number): IntegerCode {
  checkInteger("size of truncated-binary", size, 1, Number.MAX_SAFE_INTEGER);
  return defineIntegerCode(truncatedRules(size));
}

function golombCode(name: string, m: number): IntegerCode {
  const rest = truncatedRules(m);
  return defineIntegerCode({
    name,
    min: 0,
    write(writer, value) {
      writeQuotient(writer, quotient(value, m), name, value);
      rest.write(writer, remainder(value, m));
    },
    read: (reader) => multiplyAdd(readUnary(reader, 1), m, rest.read(reader)),
    length: (value) => Number(quotient(value, m)) + 1 + rest.length(remainder(value, m)),
  });
}

/** Golomb's code, from 0: the quotient by `m` in unary, then the remainder in truncated binary. */
export function golomb(m: number): IntegerCode {
  checkInteger("m of golomb", m, 1, Number.MAX_SAFE_INTEGER);
  return golombCode(`golomb:m=${m}`, m);
}

/** Rice's code, from 0: Golomb's with m = 2^k. */
export function rice(k: number): IntegerCode {
  checkInteger("k of rice", k, 0, 52);
  return golombCode(`rice:k=${k}`, 2 ** k);
}

/**
 * The `m` whose Golomb code is optimal for a geometric source, P(i) = (1 - ratio) ratio^i: the least with
 * ratio^m + ratio^(m+1) <= 1 (Gallager and van Voorhis). Values of mean x have the ratio x / (1 + x).
 */
export function optimalGolombParameter(ratio: number): number {
  if (typeof ratio !== "number" || !(ratio >= 0 && ratio < 1)) {
    throw new BadInputError(`the ratio of a geometric source is at least 0 and below 1, not ${show(ratio)}.`);
  }
  return Math.max(1, Math.ceil(Math.log1p(ratio) / -Math.log(ratio)));
}
