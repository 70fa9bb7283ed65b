import { type Integer, multiplyAdd } from "../integer.js";
import { defineIntegerCode, type IntegerCode } from "./integer-code.js";

/** The greatest of 1, 2, 3, 5, 8... that is at most `value`, the one before it, and how many there are. */
function climb(value: Integer): [term: Integer, previous: Integer, count: number] {
  let term: Integer = 1;
  let previous: Integer = 1;
  let count = 1;
  for (let next: Integer = 2; next <= value; next = multiplyAdd(term, 1, previous), count++) {
    previous = term;
    term = next;
  }
  return [term, previous, count];
}

/**
 * The Fibonacci code, from 1: a bit for each of 1, 2, 3, 5, 8..., no two neighbours set, then a 1. Every
 * word ends in the only `11` that it has, so a reader finds its step again after an error. 4 is `1011`.
 */
export const fibonacci: IntegerCode = /* @__PURE__ */ defineIntegerCode({
  name: "fibonacci",
  min: 1,
  write(writer, value) {
    let [term, previous, count] = climb(value);
    const bits = [1];
    for (let rest = value; count > 0; count--) {
      bits.push(term <= rest ? 1 : 0);
      if (term <= rest) rest = multiplyAdd(rest, 1, -term);
      [term, previous] = [previous, multiplyAdd(term, 1, -previous)];
    }
    for (const bit of bits.reverse()) writer.writeBits(bit, 1);
  },
  read(reader) {
    // Find the end first, so that data with no end costs no arithmetic on ever longer numbers.
    const start = reader.position;
    do reader.readRun(0);
    while (reader.readBits(2) !== 3);
    const end = reader.position;
    reader.seek(start);
    let value: Integer = 0;
    let term: Integer = 1;
    let previous: Integer = 1;
    while (reader.position < end - 1) {
      if (reader.readBits(1)) value = multiplyAdd(value, 1, term);
      [term, previous] = [multiplyAdd(term, 1, previous), term];
    }
    reader.skip(1);
    return value;
  },
  length: (value) => climb(value)[2] + 1,
});
