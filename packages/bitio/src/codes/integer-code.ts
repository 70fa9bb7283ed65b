import { BadInputError, BadOptionsError, formatCount, LimitExceededError } from "@bitloom/core";
import type { BitSink } from "../bits/sink.js";
import type { BitSource } from "../bits/source.js";
import { type Integer, show, toInteger } from "../integer.js";

/** A prefix code for the integers from `min` to `max`. It works with readers and writers of either bit order. */
export interface IntegerCode {
  /** Its id and any parameter, as `integerCode` takes them: `golomb:m=5`. */
  readonly name: string;
  /** The least value with a codeword: 0, 1, or -Infinity for a signed code. */
  readonly min: number;
  /** The greatest value with a codeword: Infinity for most codes. */
  readonly max: number;
  /** The base of a codeword's digits. Above 2, each digit takes ceil(log2 radix) bits of a stream. */
  readonly radix: number;
  write(writer: BitSink, value: number | bigint): void;
  /** Reads a value. One beyond 2^53 - 1 is a `LimitExceededError`, which leaves the reader where it was. */
  read(reader: BitSource): number;
  /** Reads a value of any size. */
  readBig(reader: BitSource): bigint;
  /** The number of digits in a value's codeword, which for a binary code are bits. */
  length(value: number | bigint): number;
}

/** A code's rules, which may trust that a value is an integer in range. */
export interface CodeRules {
  readonly name: string;
  readonly min: number;
  readonly max?: number;
  readonly radix?: number;
  write(writer: BitSink, value: Integer): void;
  read(reader: BitSource): Integer;
  length(value: Integer): number;
}

/** Adds the checks and conversions that every code shares. */
export function defineIntegerCode(rules: CodeRules): IntegerCode {
  const { name, min, max = Number.POSITIVE_INFINITY, radix = 2, write, read, length } = rules;
  function check(value: unknown): Integer {
    const integer = toInteger(value, name);
    if (integer >= min && integer <= max) return integer;
    const range = Number.isFinite(max) ? `${min} to ${max}` : `${min} up`;
    const hint = integer < 0 ? " For signed values, use zigzag." : "";
    throw new BadInputError(`${name} codes the integers from ${range}, not ${show(value)}.${hint}`);
  }
  return {
    name,
    min,
    max,
    radix,
    write: (writer, value) => write(writer, check(value)),
    length: (value) => length(check(value)),
    readBig: (reader) => BigInt(read(reader)),
    read(reader) {
      const start = reader.position;
      const value = read(reader);
      if (typeof value === "number") return value;
      reader.seek(start);
      throw new LimitExceededError(
        `the ${name} codeword at bit ${formatCount(start)} holds ${show(value)}, beyond 2^53 - 1. Use readBig.`,
      );
    },
  };
}

/** Refuses what is easily given in place of a code: its name, a value, or a family without its parameter. */
export function checkCode(code: IntegerCode): void {
  if (typeof code?.readBig === "function") return;
  const given = typeof code === "function" ? "a function" : show(code);
  throw new BadOptionsError(
    `an integer code is needed, such as eliasGamma, golomb(5) or integerCode("rice:k=2"), not ${given}.`,
  );
}
