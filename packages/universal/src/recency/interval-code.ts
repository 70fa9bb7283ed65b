import { integerCode } from "@bitloom/bitio";
import { type Codec, defineCodec } from "@bitloom/core";
import { intervals, inverseIntervals } from "@bitloom/transforms";
import { PayloadReader, PayloadWriter } from "../lempel-ziv/payload.js";
import { codeOptions } from "./options.js";

export const intervalCodeCodec: Codec = defineCodec({
  id: "interval-code",
  role: "compress",
  summary: "Elias's interval coding: each letter's distance back to the same letter, in an integer code.",
  options: codeOptions("levenshtein-simplified"),
  examples: [{ code: "fibonacci" }],
  memory: (size) => 6 * size,
  encode(input, options, context) {
    const [writer, code] = [new PayloadWriter(input, context), integerCode(options.code)];
    for (const [position, rank] of intervals(input, {}, { alphabetSize: writer.alphabetSize }).entries()) {
      code.write(writer.bits, rank);
      if (writer.tracing) writer.step({ kind: "rank", position, symbol: input[position], rank });
    }
    return writer.finish();
  },
  decode(input, options, context) {
    const [reader, code] = [new PayloadReader(input, context), integerCode(options.code)];
    reader.bits.require(reader.length);
    // An interval of 2^32 or more reaches no letter, as the largest one that fits does not.
    const numbers = new Uint32Array(reader.length).map(() => Math.min(reader.readLength(code), 0xffff_ffff));
    reader.finish();
    return inverseIntervals(numbers, {}, { alphabetSize: reader.alphabetSize, maxOutput: context.maxOutput });
  },
});
