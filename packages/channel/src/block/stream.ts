import { bytesFor, pack, unpack } from "../bits.js";
import { marginOf, type StreamCode } from "../stage.js";
import type { BlockCoder } from "./coder.js";
import { traceAsReceived, traceCodeword } from "./tracing.js";

/** The positions of a codeword that are sent when only `used` of its message bits are. */
export function sentPositions({ n, k, dataPositions }: BlockCoder, used: number): number[] {
  const unused = new Set(Array.from(dataPositions ?? []).slice(used, k));
  return Array.from({ length: n }, (_, position) => position).filter((position) => !unused.has(position));
}

/**
 * Codewords one after another. Zeros complete the last message, and a systematic code does not send them.
 * Any other code sends that word whole, and makes room for it with k - 1 more bits, which are zeros if unneeded.
 */
export function blockStream(coder: BlockCoder): StreamCode {
  const { n, k } = coder;
  const spare = coder.dataPositions ? 0 : k - 1;
  const encodedBits = (dataBits: number): number =>
    dataBits === 0 ? 0 : dataBits + (n - k) * Math.ceil(dataBits / k) + spare;
  const message = new Uint8Array(k);
  const word = new Uint8Array(n);

  return {
    encodedBits,
    encode(input, dataBits, trace) {
      const output = bytesFor(encodedBits(dataBits));
      let offset = 0;
      for (let position = 0; position < dataBits; position += k) {
        const used = Math.min(k, dataBits - position);
        if (used < k) message.fill(0);
        coder.encode(unpack(input, position, message, used), word);
        const sent = used < k ? Uint8Array.from(sentPositions(coder, used), (place) => word[place]) : word;
        pack(sent, sent.length, output, offset);
        offset += sent.length;
        if (trace) traceCodeword(coder, message.subarray(0, used), word, sent, trace);
      }
      const filler = encodedBits(dataBits) - offset;
      if (filler > 0) trace?.({ kind: "note", text: "zeros that mark the length", bits: filler });
      if (trace && dataBits === n && n > k) traceAsReceived(coder, unpack(input, 0, word, n), trace);
      return output;
    },
    decode(input, dataBits, trace) {
      const output = bytesFor(dataBits);
      const received = new Uint8Array(n);
      let corrected = 0;
      let failed = 0;
      let worst = 0;
      let offset = 0;
      for (let position = 0; position < dataBits; position += k) {
        const used = Math.min(k, dataBits - position);
        const places = used < k ? sentPositions(coder, used) : undefined;
        unpack(input, offset, word, places?.length ?? n);
        offset += places?.length ?? n;
        if (places) {
          received.fill(0);
          for (const [index, place] of places.entries()) received[place] = word[index];
          word.set(received);
        } else for (let index = 0; index < n; index++) received[index] = word[index];

        if (trace && coder.explain) trace(coder.explain(word));
        const ok = coder.correct(word, used);
        coder.extract(word, message);
        pack(message, used, output, position);
        const before = corrected;
        if (!ok || (places && message.includes(1, used))) failed++;
        else for (let index = 0; index < n; index++) corrected += received[index] ^ word[index];
        worst = Math.max(worst, corrected - before);
      }
      const filler = encodedBits(dataBits) - offset;
      for (const bit of unpack(input, offset, new Uint8Array(filler), filler)) corrected += bit;
      return { output, corrected, failed, margin: marginOf(worst, coder.radius, failed) };
    },
  };
}
