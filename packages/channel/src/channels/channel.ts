import { assertBytes } from "@bitloom/core";
import { harden, packAll, unpackAll } from "../bits.js";

/** Bytes that went through a channel. */
export interface Damage {
  readonly bytes: Uint8Array;
  /** How many bits differ from those sent. */
  readonly flipped: number;
  /** How many bits were erased. Bytes cannot show that, so a coin was tossed for each. */
  readonly erased: number;
}

/** A noisy channel. Each call goes on where the last ended, so it does not matter how the input is split between symbols. */
export interface Channel {
  /**
   * Sends bits, one an element, and returns their soft values: positive for a received 0 and negative for a 1,
   * as large as the log-likelihood ratio, and 0 for an erasure.
   */
  send(bits: Uint8Array): Float32Array;
  damage(bytes: Uint8Array): Damage;
}

/** Whole symbols of every modulation. */
const PIECE = 8190;

/** Damages bytes by deciding on the soft values of their bits. */
export function damageBySending(send: Channel["send"], tossCoin: () => number, input: Uint8Array): Damage {
  assertBytes(input);
  const bytes = new Uint8Array(input.length);
  let flipped = 0;
  let erased = 0;
  for (let start = 0; start < input.length; start += PIECE) {
    const sent = unpackAll(input.subarray(start, start + PIECE));
    const soft = send(sent);
    const received = harden(soft);
    for (let index = 0; index < sent.length; index++) {
      if (soft[index] === 0) {
        received[index] = tossCoin();
        erased++;
      }
      flipped += sent[index] ^ received[index];
    }
    bytes.set(packAll(received), start);
  }
  return { bytes, flipped, erased };
}
