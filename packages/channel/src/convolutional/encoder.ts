import type { TraceSink } from "@bitloom/core";
import { asIntegers, bytesFor, isNegative } from "../bits.js";
import { encodedBits, stepsFor, type Trellis } from "./trellis.js";

/** Encodes packed bits, which must be followed by zeros only, and terminates them. */
export function convolve(
  trellis: Trellis,
  input: Uint8Array,
  dataBits: number,
  trace?: TraceSink,
): Uint8Array {
  const { constraint, outputs, emitted, masks, sentBefore } = trellis;
  const output = bytesFor(encodedBits(trellis, dataBits));
  const steps = stepsFor(trellis, dataBits);
  let register = 0;
  let phase = 0;
  let pending = 0;
  let filled = 0;
  let offset = 0;
  for (let index = 0; 8 * index < steps; index++) {
    const byte = index < input.length ? input[index] : 0;
    for (let shift = 7, last = Math.max(0, 8 * index + 8 - steps); shift >= last; shift--) {
      register = ((register << 1) | ((byte >> shift) & 1)) & (emitted.length - 1);
      const bits = emitted[register];
      const count = sentBefore[phase + 1] - sentBefore[phase];
      if (count === outputs) pending = (pending << outputs) | bits;
      else {
        for (let place = outputs - 1; place >= 0; place--) {
          if ((masks[phase] >> place) & 1) pending = (pending << 1) | ((bits >> place) & 1);
        }
      }
      trace?.({
        kind: "row",
        cells: { input: register & 1, state: [...digits(register >> 1, constraint - 1)].reverse().join("") },
        word: digits(pending, count),
        bits: count,
      });
      filled += count;
      if (filled >= 8) {
        filled -= 8;
        output[offset++] = pending >> filled;
      }
      if (++phase === masks.length) phase = 0;
    }
  }
  if (filled > 0) output[offset] = pending << (8 - filled);
  return output;
}

function digits(value: number, count: number): string {
  return (value & ((1 << count) - 1)).toString(2).padStart(count, "0");
}

/** Whether it sends two bits at every step, as most codes do. */
function sendsPairs({ outputs, masks }: Trellis): boolean {
  return outputs === 2 && masks.every((mask) => mask === 3);
}

/** The same for bits that are one an element. */
export function convolveBits(trellis: Trellis, message: Uint8Array): Uint8Array {
  const { outputs, emitted, masks } = trellis;
  const word = new Uint8Array(encodedBits(trellis, message.length));
  const registers = emitted.length - 1;
  let [step, register, offset] = [0, 0, 0];
  if (sendsPairs(trellis)) {
    for (const { length } = message; step < length; step++, offset += 2) {
      register = ((register << 1) | message[step]) & registers;
      const bits = emitted[register];
      word[offset] = bits >> 1;
      word[offset + 1] = bits & 1;
    }
  }
  for (let phase = step % masks.length; offset < word.length; step++) {
    register = ((register << 1) | (step < message.length ? message[step] : 0)) & registers;
    for (let place = outputs - 1; place >= 0; place--) {
      if ((masks[phase] >> place) & 1) word[offset++] = (emitted[register] >> place) & 1;
    }
    if (++phase === masks.length) phase = 0;
  }
  return word;
}

/** Where the codeword of a message differs from the hard decisions on some soft values. */
export function disagreements(trellis: Trellis, message: Uint8Array, soft: Float32Array): number[] {
  const floats = asIntegers(soft);
  const positions: number[] = [];
  if (!sendsPairs(trellis)) {
    const word = convolveBits(trellis, message);
    for (let index = 0; index < word.length; index++)
      if (isNegative(floats[index]) !== word[index]) positions.push(index);
    return positions;
  }
  // Storing the codeword would cost half as much as decoding it did.
  const { emitted } = trellis;
  const [registers, { length }, steps] = [emitted.length - 1, message, floats.length >> 1];
  for (let step = 0, register = 0; step < steps; step++) {
    register = ((register << 1) | (step < length ? message[step] : 0)) & registers;
    const wrong = emitted[register] ^ (isNegative(floats[2 * step]) << 1) ^ isNegative(floats[2 * step + 1]);
    if (wrong === 0) continue;
    if (wrong & 2) positions.push(2 * step);
    if (wrong & 1) positions.push(2 * step + 1);
  }
  return positions;
}
