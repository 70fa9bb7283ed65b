// Levenshtein's codes. A number's parts are its digits, before them their count less one, and so on until
// a part has one digit. No part starts with 0, so a 0 can end the list.
import { CorruptDataError, checkInteger, formatCount } from "@bitloom/core";
import type { BitSink } from "../bits/sink.js";
import type { BitSource } from "../bits/source.js";
import { bitLength, type Integer } from "../integer.js";
import { fromDigits, toDigits } from "./digits.js";
import { defineIntegerCode, type IntegerCode } from "./integer-code.js";
import { readTail, readUnary, writeTail, writeUnary } from "./pieces.js";

const MAX_RADIX = 65_536;

/** Writes the binary code, whose first digits are all 1, without the first `dropped` of them. */
function writeBinary(writer: BitSink, value: Integer, dropped: number, depth: number = 0): void {
  if (value === 0) {
    writeUnary(writer, 1, depth - dropped);
    return;
  }
  writeBinary(writer, bitLength(value) - 1, dropped, depth + 1);
  writeTail(writer, value);
}

function readBinary(reader: BitSource, dropped: number): Integer {
  let value: Integer = 0;
  for (let parts = readUnary(reader, 1) + dropped; parts > 0; parts--) value = readTail(reader, value);
  return value;
}

function binaryLength(value: Integer): number {
  return value === 0 ? 1 : bitLength(value) + binaryLength(bitLength(value) - 1);
}

function partsOf(value: Integer, radix: number): number[][] {
  const parts: number[][] = [];
  for (let rest = value; rest !== 0; rest = parts[0].length - 1) parts.unshift(toDigits(rest, radix));
  return parts;
}

/** Either code, in any radix. With `headsFirst`, the parts' first digits come before all the others. */
function anyRadix(id: string, radix: number, headsFirst: boolean): IntegerCode {
  checkInteger(`radix of ${id}`, radix, 2, MAX_RADIX);
  const width = bitLength(radix - 1);

  function readDigit(reader: BitSource): number {
    const digit = reader.readWord(width);
    if (digit < radix) return digit;
    throw new CorruptDataError(
      `${digit}, before bit ${formatCount(reader.position)}, is no digit in radix ${radix}.`,
    );
  }

  function readPart(reader: BitSource, head: number, others: Integer): Integer {
    reader.require(Number(others) * width);
    const digits = [head];
    while (digits.length <= others) digits.push(readDigit(reader));
    return fromDigits(digits, radix);
  }

  return defineIntegerCode({
    name: radix === 2 ? id : `${id}:radix=${radix}`,
    min: 0,
    radix,
    write(writer, value) {
      const parts = partsOf(value, radix);
      const pieces = headsFirst
        ? [parts.map((part) => part[0]), [0], ...parts.map((part) => part.slice(1))]
        : [...parts, [0]];
      for (const piece of pieces) for (const digit of piece) writer.writeWord(digit, width);
    },
    read(reader) {
      const heads: number[] = [];
      let value: Integer = 0;
      for (let head = readDigit(reader); head !== 0; head = readDigit(reader)) {
        if (headsFirst) heads.push(head);
        else value = readPart(reader, head, value);
      }
      for (const head of heads) value = readPart(reader, head, value);
      return value;
    },
    length: (value) => partsOf(value, radix).reduce((sum, part) => sum + part.length, 1),
  });
}

/**
 * Levenshtein's code W', from 0: each part's first digit, a 0, then each part's other digits. In radix 2,
 * and only there, comparing codewords compares the numbers. 5 is `1110001`.
 */
export function levenshtein(radix: number = 2): IntegerCode {
  if (radix !== 2) return anyRadix("levenshtein", radix, true);
  return defineIntegerCode({
    name: "levenshtein",
    min: 0,
    write: (writer, value) => writeBinary(writer, value, 0),
    read: (reader) => readBinary(reader, 0),
    length: binaryLength,
  });
}

/** Levenshtein's code W, from 0: the parts in order, then a 0. 5 is `1101010`. */
export function levenshteinW(radix: number = 2): IntegerCode {
  return anyRadix("levenshtein-w", radix, false);
}

/** The binary Levenshtein code without its first bit, from 1. 5 is `110001`. */
export const levenshteinPositive: IntegerCode = /* @__PURE__ */ defineIntegerCode({
  name: "levenshtein-positive",
  min: 1,
  write: (writer, value) => writeBinary(writer, value, 1),
  read: (reader) => readBinary(reader, 1),
  length: (value) => binaryLength(value) - 1,
});
