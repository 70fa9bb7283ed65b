import { bitLength } from "../integer.js";
import { fromDigits, toDigits } from "./digits.js";
import { defineIntegerCode, type IntegerCode } from "./integer-code.js";

const MORE = 128;

/**
 * Unsigned LEB128, from 0, as in DWARF and Protocol Buffers: seven bits a byte, low bits first, the top bit
 * for "more". It gives the same bytes in either bit order, and reads padded forms too. 300 is 0xac 0x02.
 */
export const leb128: IntegerCode = /* @__PURE__ */ defineIntegerCode({
  name: "leb128",
  min: 0,
  write(writer, value) {
    const digits = toDigits(value, MORE);
    for (let index = digits.length - 1; index > 0; index--) writer.writeBits(MORE + digits[index], 8);
    writer.writeBits(digits[0] ?? 0, 8);
  },
  read(reader) {
    const digits: number[] = [];
    for (let byte = MORE; byte >= MORE; digits.push(byte % MORE)) byte = reader.readBits(8);
    return fromDigits(digits.reverse(), MORE);
  },
  length: (value) => 8 * Math.max(1, Math.ceil(bitLength(value) / 7)),
});
