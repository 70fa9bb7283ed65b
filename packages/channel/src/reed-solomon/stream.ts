import { bytesFor, packAll, unpackAll } from "../bits.js";
import { marginOf, type StreamCode } from "../stage.js";
import type { CodeTables } from "./tables.js";
import { correctWord, encodeWord } from "./words.js";

/**
 * Whole codewords one after another, and then a shortened one for what is left. If the data ends within a byte,
 * zeros complete that byte and are not sent.
 */
export function reedSolomonStream(code: CodeTables): StreamCode {
  const { n, parity } = code;
  const k = n - parity;
  const encodedBits = (dataBits: number): number => dataBits + 8 * parity * Math.ceil(dataBits / 8 / k);
  return {
    encodedBits,
    encode(input, dataBits, trace) {
      const output = bytesFor(encodedBits(dataBits));
      for (let position = 0, offset = 0; position < input.length; position += k, offset += n) {
        const message = input.subarray(position, position + k);
        encodeWord(code, message, output, offset);
        trace?.({
          kind: "row",
          position,
          length: message.length,
          bits: Math.min(8 * k, dataBits - 8 * position) + 8 * parity,
          cells: {
            "data bytes": message.length,
            parity: hex(output.subarray(offset + message.length, offset + n)),
          },
        });
      }
      const unsent = -dataBits & 7;
      if (unsent === 0) return output;
      trace?.({ kind: "note", text: "Zeros complete the last data byte, and are not sent." });
      return moveParity(output, 8 * (output.length - parity), 8 * parity, -unsent);
    },
    decode(received, dataBits) {
      const unsent = -dataBits & 7;
      const input =
        unsent === 0
          ? received
          : moveParity(received, encodedBits(dataBits) - 8 * parity, 8 * parity, unsent);
      const output = bytesFor(dataBits);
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

/** Moves the last `count` bits, which start at `start`, by `distance`: back over zeros, or on to make room for them. */
function moveParity(bytes: Uint8Array, start: number, count: number, distance: number): Uint8Array {
  const bits = unpackAll(bytes, start + count);
  const moved = new Uint8Array(bits.length + distance);
  moved.set(bits.subarray(0, Math.min(start, start + distance)));
  moved.set(bits.subarray(start), start + distance);
  return packAll(moved);
}

function hex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(" ");
}
