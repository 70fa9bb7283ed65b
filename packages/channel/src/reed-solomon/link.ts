import { harden, packAll, soften, unpackAll } from "../bits.js";
import type { Link } from "../link.js";
import { reedSolomonStream } from "./stream.js";
import type { CodeTables } from "./tables.js";
import { correctWord } from "./words.js";

/** Decisions are hard, and a byte with an erased bit is an erasure. */
export function reedSolomonLink(code: CodeTables): Link {
  const { n, parity } = code;
  const k = n - parity;
  const stream = reedSolomonStream(code);
  return {
    frameBits: 8 * k,
    encode(bits) {
      const bytes = packAll(bits);
      return unpackAll(stream.encode(bytes, 8 * bytes.length));
    },
    decode(soft, dataBits) {
      const received = packAll(harden(soft));
      const output = new Uint8Array(Math.ceil(dataBits / 8));
      for (let position = 0, offset = 0; position < output.length; position += k, offset += n) {
        const message = output.subarray(position, position + k);
        message.set(received.subarray(offset, offset + message.length));
        const word = received.subarray(offset, offset + n);
        const erasures = erasedBytes(soft.subarray(8 * offset, 8 * (offset + n)));
        // An erased bit is guessed right half of the time, so too many erasures may still be few enough errors.
        if (correctWord(code, word, erasures, message) < 0 && erasures.length > 0)
          correctWord(code, word, [], message);
      }
      return soften(unpackAll(output, dataBits));
    },
  };
}

function erasedBytes(soft: Float32Array): number[] {
  const erasures: number[] = [];
  for (let bit = soft.indexOf(0); bit >= 0; bit = soft.indexOf(0, (bit | 7) + 1)) erasures.push(bit >> 3);
  return erasures;
}
