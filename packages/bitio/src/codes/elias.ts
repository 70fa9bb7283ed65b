// Codes that send a number's size, then its bits after the leading 1.
import { CorruptDataError, checkInteger, formatCount } from "@bitloom/core";
import type { BitSink } from "../bits/sink.js";
import type { BitSource } from "../bits/source.js";
import { bitLength, type Integer, multiplyAdd } from "../integer.js";
import { defineIntegerCode, type IntegerCode } from "./integer-code.js";
import { readTail, readUnary, writeTail, writeUnary } from "./pieces.js";

/** The size in unary, as a run of `bit` that is `extra` longer than the tail, then the tail. */
function writeSized(writer: BitSink, value: Integer, bit: 0 | 1, extra: number): void {
  writeUnary(writer, bit, bitLength(value) - 1 + extra);
  writeTail(writer, value);
}

function readGamma(reader: BitSource): Integer {
  return readTail(reader, readUnary(reader, 0));
}

function gammaLength(value: Integer): number {
  return 2 * bitLength(value) - 1;
}

/** Elias's gamma code, from 1: a zero for each bit after the first, then the number. 5 is `00101`. */
export const eliasGamma: IntegerCode = /* @__PURE__ */ defineIntegerCode({
  name: "elias-gamma",
  min: 1,
  write: (writer, value) => writeSized(writer, value, 0, 0),
  read: readGamma,
  length: gammaLength,
});

/** Elias's delta code, from 1: the bit length in gamma, then the bits after the first. 5 is `01101`. */
export const eliasDelta: IntegerCode = /* @__PURE__ */ defineIntegerCode({
  name: "elias-delta",
  min: 1,
  write(writer, value) {
    writeSized(writer, bitLength(value), 0, 0);
    writeTail(writer, value);
  },
  read: (reader) => readTail(reader, multiplyAdd(readGamma(reader), 1, -1)),
  length: (value) => gammaLength(bitLength(value)) + bitLength(value) - 1,
});

function writeOmegaGroups(writer: BitSink, value: Integer): void {
  if (value === 1) return;
  writeOmegaGroups(writer, bitLength(value) - 1);
  writer.writeBits(1, 1);
  writeTail(writer, value);
}

function omegaLength(value: Integer): number {
  return value === 1 ? 1 : bitLength(value) + omegaLength(bitLength(value) - 1);
}

/** Elias's omega code, from 1: each group gives the size of the next, and a zero ends them. 5 is `101010`. */
export const eliasOmega: IntegerCode = /* @__PURE__ */ defineIntegerCode({
  name: "elias-omega",
  min: 1,
  write(writer, value) {
    writeOmegaGroups(writer, value);
    writer.writeBits(0, 1);
  },
  read(reader) {
    let value: Integer = 1;
    while (reader.readBits(1)) value = readTail(reader, value);
    return value;
  },
  length: omegaLength,
});

/** The monotone code, from 1: the bit length in unary, then the bits after the first. 5 is `11001`. */
export const monotone: IntegerCode = /* @__PURE__ */ defineIntegerCode({
  name: "monotone",
  min: 1,
  write: (writer, value) => writeSized(writer, value, 1, 0),
  read: (reader) => readTail(reader, readUnary(reader, 1)),
  length: gammaLength,
});

/** The doubled binary code, from 1: a zero for each bit, then the number. 5 is `000101`. */
export const doubled: IntegerCode = /* @__PURE__ */ defineIntegerCode({
  name: "doubled",
  min: 1,
  write: (writer, value) => writeSized(writer, value, 0, 1),
  read(reader) {
    const size = readUnary(reader, 0);
    if (size > 0) return readTail(reader, size - 1);
    throw new CorruptDataError(
      `no doubled codeword starts with the 1 at bit ${formatCount(reader.position - 1)}.`,
    );
  },
  length: (value) => 2 * bitLength(value),
});

/** Levenshtein's code cut to two levels, from 1, which some textbooks call Elias's. 21 is `1110000101`. */
export const levenshteinSimplified: IntegerCode = /* @__PURE__ */ defineIntegerCode({
  name: "levenshtein-simplified",
  min: 1,
  write(writer, value) {
    if (value === 1) writer.writeBits(0, 1);
    else writeSized(writer, bitLength(value) - 1, 1, 1);
    writeTail(writer, value);
  },
  read(reader) {
    const size = readUnary(reader, 1);
    return size === 0 ? 1 : readTail(reader, readTail(reader, size - 1));
  },
  length: (value) => 2 * bitLength(bitLength(value) - 1) + Math.max(1, bitLength(value) - 1),
});

/** The exponential Golomb code of order `k`, from 0. Order 0 is H.264's `ue(v)`: 4 is `00101`. */
export function expGolomb(k: number = 0): IntegerCode {
  checkInteger("k of exp-golomb", k, 0, 52);
  const offset = 2 ** k;
  return defineIntegerCode({
    name: `exp-golomb:k=${k}`,
    min: 0,
    write: (writer, value) => writeSized(writer, multiplyAdd(value, 1, offset), 0, -k),
    read: (reader) => multiplyAdd(readTail(reader, readUnary(reader, 0) + k), 1, -offset),
    length: (value) => gammaLength(multiplyAdd(value, 1, offset)) - k,
  });
}
