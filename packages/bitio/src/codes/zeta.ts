import { checkInteger } from "@bitloom/core";
import { bitLength } from "../integer.js";
import { defineIntegerCode, type IntegerCode } from "./integer-code.js";
import { readTail, readUnary, writeTail, writeUnary } from "./pieces.js";

/**
 * The zeta code of Boldi and Vigna, from 1, for power laws such as the gaps in a web graph. With n from 2^hk up to
 * 2^(h+1)k, it is h zeros and a one, then n's place among those in truncated binary. k = 1 is Elias's gamma code,
 * and with k = 3, 5 is `1101`.
 */
export function zeta(k: number = 3): IntegerCode {
  checkInteger("k of zeta", k, 1, 32);
  // The first 2^hk numbers have the short words: k - 1 zeros and their tails. The others are written as they are.
  return defineIntegerCode({
    name: `zeta:k=${k}`,
    min: 1,
    write(writer, value) {
      const tail = bitLength(value) - 1;
      const extra = tail % k;
      writeUnary(writer, 0, (tail - extra) / k);
      if (extra === 0) writer.writeRun(0, k - 1);
      else writeUnary(writer, 0, k - 1 - extra);
      writeTail(writer, value);
    },
    read(reader) {
      const short = k * readUnary(reader, 0);
      for (let extra = k - 1; extra > 0; extra--)
        if (reader.readBits(1)) return readTail(reader, short + extra);
      return readTail(reader, short);
    },
    length(value) {
      const tail = bitLength(value) - 1;
      return (Math.floor(tail / k) + 1) * (k + 1) - Number(tail % k === 0);
    },
  });
}
