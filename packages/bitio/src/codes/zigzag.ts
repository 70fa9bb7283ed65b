import { type Integer, multiplyAdd, quotient, remainder } from "../integer.js";
import { checkCode, defineIntegerCode, type IntegerCode } from "./integer-code.js";
import { leb128 } from "./leb128.js";

/** A signed integer's place in 0, -1, 1, -2, 2... */
export function zigzagRank(value: Integer): Integer {
  return value < 0 ? multiplyAdd(-value, 2, -1) : multiplyAdd(value, 2, 0);
}

/**
 * Makes a code signed: 0, -1, 1, -2, 2... take its codewords in order. With the default, LEB128, that is
 * the `sint64` of Protocol Buffers.
 */
export function zigzag(code: IntegerCode = leb128): IntegerCode {
  checkCode(code);
  if (code.min < 0) return code;
  const count = code.max - code.min + 1;
  const fold = (value: Integer): Integer => multiplyAdd(zigzagRank(value), 1, code.min);
  const [id, parameter] = code.name.split(":");
  return defineIntegerCode({
    name: code === leb128 ? "zigzag" : `zigzag:code=${id}${parameter ? `,${parameter}` : ""}`,
    min: 0 - Math.floor(count / 2),
    max: Math.floor((count - 1) / 2),
    radix: code.radix,
    write: (writer, value) => code.write(writer, fold(value)),
    read(reader) {
      const rank = multiplyAdd(code.readBig(reader), 1, -code.min);
      return remainder(rank, 2) ? -multiplyAdd(quotient(rank, 2), 1, 1) : quotient(rank, 2);
    },
    length: (value) => code.length(fold(value)),
  });
}
