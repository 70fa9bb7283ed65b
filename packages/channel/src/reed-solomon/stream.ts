import { marginOf, type StreamCode } from "../stage.js";
import type { CodeTables } from "./tables.js";
import { correctWord, encodeWord } from "./words.js";

/** Whole codewords one after another, and then a shortened one for what is left. */
export function reedSolomonStream(code: CodeTables): StreamCode {
  const { n, parity } = code;
  const k = n - parity;
  const encodedBits = (dataBits: number): number => dataBits + 8 * parity * Math.ceil(dataBits / 8 / k);
  return {
    bytewise: true,
    encodedBits,
    encode(input, dataBits, trace) {
      const output = new Uint8Array(encodedBits(dataBits) / 8);
      for (let position = 0, offset = 0; position < input.length; position += k, offset += n) {
        const message = input.subarray(position, position + k);
        encodeWord(code, message, output, offset);
        trace?.({
          kind: "row",
          position,
          length: message.length,
          bits: 8 * (message.length + parity),
          cells: {
            "data bytes": message.length,
            parity: hex(output.subarray(offset + message.length, offset + n)),
          },
        });
      }
      return output;
    },
    decode(input, dataBits) {
      const output = new Uint8Array(dataBits / 8);
      let corrected = 0;
      let failed = 0;
      let worst = 0;
      for (let position = 0, offset = 0; position < output.length; position += k, offset += n) {
        const message = output.subarray(position, position + k);
        message.set(input.subarray(offset, offset + message.length));
        const changed = correctWord(code, input.subarray(offset, offset + n), [], message);
        if (changed < 0) failed++;
        else corrected += changed;
        worst = Math.max(worst, changed);
      }
      return { output, corrected, failed, margin: marginOf(worst, parity >> 1, failed) };
    },
  };
}

function hex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(" ");
}
