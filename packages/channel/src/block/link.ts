import { harden } from "../bits.js";
import type { Link } from "../link.js";
import { type BlockCoder, correctErased } from "./coder.js";
import { sentPositions } from "./stream.js";

/** The soft value of a bit that was left out because it is known to be 0. */
const KNOWN_ZERO = 1e9;

/** Uses soft values if the coder can. If not, it makes hard decisions but heeds erasures. */
export function blockLink(coder: BlockCoder): Link {
  const { n, k } = coder;
  const message = new Uint8Array(k);
  const word = new Uint8Array(n);
  const received = new Float32Array(n);
  return {
    frameBits: k,
    encode(bits) {
      const output = new Uint8Array(n * Math.ceil(bits.length / k));
      let offset = 0;
      for (let position = 0; position < bits.length; position += k) {
        const used = Math.min(k, bits.length - position);
        for (let index = 0; index < k; index++) message[index] = index < used ? bits[position + index] : 0;
        coder.encode(message, word);
        if (used < k) for (const place of sentPositions(coder, used)) output[offset++] = word[place];
        else for (let index = 0; index < n; index++) output[offset++] = word[index];
      }
      return output.subarray(0, offset);
    },
    decode(soft, dataBits) {
      const output = new Float32Array(dataBits);
      const hard = harden(soft);
      // Hard decisions come as 1 and -1, which say nothing of how sure they are.
      const correctSoft = soft.every((value) => Math.abs(value) === 1) ? undefined : coder.correctSoft;
      const erasures = !correctSoft && soft.includes(0);
      for (let position = 0, offset = 0; position < dataBits; position += k) {
        const used = Math.min(k, dataBits - position);
        if (used < k) {
          received.fill(KNOWN_ZERO);
          for (const place of sentPositions(coder, used)) received[place] = soft[offset++];
          harden(received, word);
        } else {
          for (let index = 0; index < n; index++, offset++) {
            received[index] = soft[offset];
            word[index] = hard[offset];
          }
        }

        if (correctSoft) correctSoft(received, word);
        else if (erasures && received.includes(0)) correctErased(coder, received, word);
        else coder.correct(word, used);
        coder.extract(word, message);
        for (let index = 0; index < used; index++) output[position + index] = 1 - 2 * message[index];
      }
      return output;
    },
  };
}
