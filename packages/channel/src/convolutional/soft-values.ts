import { notANumber } from "../bits.js";
import { typicalSize } from "../soft/values.js";
import { viterbiKernel } from "./kernel.js";
import type { Trellis } from "./trellis.js";

/** A received word: hard decisions packed into bytes, or a soft value for each bit on any scale. */
export type Received = Uint8Array | Float32Array;

/** Writes the values of `count` sent bits, from `start` on, as 16-bit integers at `address`, using 4 bytes each there. */
export type Loader = (start: number, count: number, address: number) => void;

/** A value this many times the typical one is cut off. */
const HEADROOM = 6;

/** @param limit the largest size of an integer that it writes */
export function loaderFor(received: Received, limit: number): Loader {
  const kernel = viterbiKernel();
  if (received instanceof Float32Array) {
    const typical = typicalSize(received);
    return (start, count, address) => {
      new Float32Array(kernel.bytes.buffer, address, count).set(received.subarray(start, start + count));
      if (!kernel.exports.quantize(address, count, typical, limit / HEADROOM, limit))
        throw notANumber(received);
    };
  }
  return (start, count, address) => {
    const target = new Int16Array(kernel.bytes.buffer, address, count);
    const rest = received.subarray(Math.floor(start / 8));
    for (let index = 0, bit = start & 7; index < count; index++, bit++) {
      target[index] = 1 - 2 * ((rest[bit >> 3] >> (~bit & 7)) & 1);
    }
  };
}

/** Spreads the values at the start of `soft` over `steps` steps from `first` on, with 0 for each unsent bit. */
export function depuncture(
  { masks, outputs }: Trellis,
  soft: Int16Array,
  sent: number,
  first: number,
  steps: number,
): void {
  let source = sent;
  let phase = (first + steps) % masks.length;
  for (let target = steps * outputs; target > source; ) {
    phase = (phase || masks.length) - 1;
    for (let place = 0; place < outputs; place++)
      soft[--target] = (masks[phase] >> place) & 1 ? soft[--source] : 0;
  }
}
