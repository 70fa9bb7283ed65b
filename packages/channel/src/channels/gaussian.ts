import { BadOptionsError, checkOptions, type Random } from "@bitloom/core";
import { harden, soften } from "../bits.js";
import { checkBits, checkRandom } from "../checks.js";
import { type Channel, damageBySending } from "./channel.js";
import { normalValues } from "./ziggurat.js";

/** The strength of the signal, and what the receiver passes on. */
export interface AwgnSettings {
  /** The energy of a data bit over the noise density, in dB. */
  readonly ebN0: number;
  /** The data bits for each bit sent; 1 if absent. */
  readonly rate?: number;
  /** With "hard", every soft value is 1 or -1. */
  readonly decisions?: "soft" | "hard";
}

export const MAX_DECIBELS: number = 100;

/** Binary phase-shift keying in white Gaussian noise: 0 is sent as 1, and 1 as -1. */
export function awgnChannel(settings: AwgnSettings, random: Random): Channel {
  checkOptions(settings, ["ebN0", "rate", "decisions"]);
  checkRandom(random);
  const { ebN0, rate = 1, decisions = "soft" } = settings;
  if (!(typeof ebN0 === "number" && Math.abs(ebN0) <= MAX_DECIBELS)) {
    throw new BadOptionsError(`Eb/N0 must be from -${MAX_DECIBELS} to ${MAX_DECIBELS} dB, not ${ebN0}.`);
  }
  if (!(rate > 0 && Number.isFinite(rate)))
    throw new BadOptionsError(`the rate must be above 0, not ${rate}.`);
  if (decisions !== "soft" && decisions !== "hard") {
    throw new BadOptionsError(`the decisions must be "soft" or "hard", not ${decisions}.`);
  }
  // The log-likelihood ratio is itself normal, with this mean and twice that variance.
  const mean = 4 * rate * 10 ** (ebN0 / 10);
  const deviation = Math.sqrt(2 * mean);
  const send = (bits: Uint8Array): Float32Array => {
    checkBits(bits);
    const soft = normalValues(bits.length, random);
    for (let index = 0; index < bits.length; index++)
      soft[index] = (1 - 2 * bits[index]) * mean + deviation * soft[index];
    return decisions === "hard" ? soften(harden(soft)) : soft;
  };
  return { send, damage: (bytes) => damageBySending(send, () => 0, bytes) };
}
