import { BadOptionsError, checkOptions, type Random } from "@bitloom/core";
import { harden, soften } from "../bits.js";
import { checkBits, checkRandom } from "../checks.js";
import { type Channel, damageBySending } from "./channel.js";
import { type Modulation, modem } from "./modem.js";
import { normalValues } from "./ziggurat.js";

/** The strength of the signal, and what the receiver passes on. */
export interface AwgnSettings {
  /** The energy of a data bit over the noise density, in dB. */
  readonly ebN0: number;
  /** The data bits for each bit sent; 1 if absent. */
  readonly rate?: number;
  /** With "hard", every soft value is 1 or -1. */
  readonly decisions?: "soft" | "hard";
  /** "bpsk" if absent. Random bits fill the last symbol of each call. */
  readonly modulation?: Modulation;
}

export const MAX_DECIBELS: number = 100;

type Sender = (bits: Uint8Array) => Float32Array;

/** The log-likelihood ratio of BPSK is itself normal, with this mean and twice that variance. */
function antipodal(mean: number, random: Random): Sender {
  const deviation = Math.sqrt(2 * mean);
  return (bits) => {
    const soft = normalValues(bits.length, random);
    for (let index = 0; index < bits.length; index++)
      soft[index] = (1 - 2 * bits[index]) * mean + deviation * soft[index];
    return soft;
  };
}

/** A receiver who knows a gain turns the symbol back by its phase, which leaves only its size. */
function modulated(modulation: Modulation, bitEnergy: number, fades: boolean, random: Random): Sender {
  const { bitsPerSymbol, modulate, demodulate } = modem(modulation);
  const noise = 1 / (bitEnergy * bitsPerSymbol);
  const deviation = Math.sqrt(noise / 2);
  const draws = fades ? 4 : 2;
  return (bits) => {
    const count = Math.ceil(bits.length / bitsPerSymbol);
    const whole = new Uint8Array(count * bitsPerSymbol);
    whole.set(bits);
    for (let index = bits.length; index < whole.length; index++) whole[index] = random.uint32() & 1;
    const symbols = modulate(whole);
    const normal = normalValues(draws * count, random);
    const gains = fades ? new Float32Array(count) : undefined;
    for (let symbol = 0, draw = 0; symbol < count; symbol++, draw += draws) {
      if (gains) gains[symbol] = Math.sqrt((normal[draw + 2] ** 2 + normal[draw + 3] ** 2) / 2);
      const gain = gains ? gains[symbol] : 1;
      symbols[2 * symbol] = gain * symbols[2 * symbol] + deviation * normal[draw];
      symbols[2 * symbol + 1] = gain * symbols[2 * symbol + 1] + deviation * normal[draw + 1];
    }
    return demodulate(symbols, noise, gains).subarray(0, bits.length);
  };
}

function gaussianChannel(settings: AwgnSettings, fades: boolean, random: Random): Channel {
  checkOptions(settings, ["ebN0", "rate", "decisions", "modulation"]);
  checkRandom(random);
  const { ebN0, rate = 1, decisions = "soft", modulation = "bpsk" } = settings;
  if (!(typeof ebN0 === "number" && Math.abs(ebN0) <= MAX_DECIBELS)) {
    throw new BadOptionsError(`Eb/N0 must be from -${MAX_DECIBELS} to ${MAX_DECIBELS} dB, not ${ebN0}.`);
  }
  if (!(rate > 0 && Number.isFinite(rate)))
    throw new BadOptionsError(`the rate must be above 0, not ${rate}.`);
  if (decisions !== "soft" && decisions !== "hard") {
    throw new BadOptionsError(`the decisions must be "soft" or "hard", not ${decisions}.`);
  }
  const ratio = 10 ** (ebN0 / 10);
  // Gray's QPSK is two BPSK channels side by side.
  const binary = !fades && (modulation === "bpsk" || modulation === "qpsk");
  const sendSoft = binary
    ? antipodal(4 * rate * ratio, random)
    : modulated(modulation, rate * ratio, fades, random);
  const send = (bits: Uint8Array): Float32Array => {
    checkBits(bits);
    const soft = sendSoft(bits);
    return decisions === "hard" ? soften(harden(soft)) : soft;
  };
  return { send, damage: (bytes) => damageBySending(send, () => 0, bytes) };
}

/** White Gaussian noise. With BPSK, the default, 0 is sent as 1, and 1 as -1. */
export function awgnChannel(settings: AwgnSettings, random: Random): Channel {
  return gaussianChannel(settings, false, random);
}

/** The same with Rayleigh fading: each symbol has a complex Gaussian gain of mean power 1, which the receiver knows. */
export function rayleighChannel(settings: AwgnSettings, random: Random): Channel {
  return gaussianChannel(settings, true, random);
}
