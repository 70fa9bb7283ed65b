// What a plugin brings to a simulation. Bits are one an element. A soft value is a log-likelihood ratio,
// ln(P(0) / P(1)), and 0 for an erasure.
import type { Descriptor, Options } from "./codec.js";
import type { Random } from "./random.js";

/** A `protect` stage as a simulation runs it: on bits, and with soft values coming back. */
export interface Link {
  /** The data bits in a codeword, if the code fixes that. A call may then hold many codewords. */
  readonly frameBits?: number;
  /** For an interleaver, the bits that it mixes. */
  readonly span?: number;
  encode(bits: Uint8Array): Uint8Array;
  /** Returns a soft value for each of the `dataBits` bits. Hard decisions are 1 for a 0, and -1 for a 1. */
  decode(soft: Float32Array, dataBits: number): Float32Array;
}

/** A kind of noisy channel, with its options described. */
export interface ChannelDefinition extends Pick<Descriptor, "id" | "summary" | "options"> {
  /** The option that a simulation varies, if there is one. One that is named `ebN0` is in dB. */
  readonly parameter?: string;
  /**
   * Opens a channel, which must draw on `random` alone. Its `send` gives a soft value for each bit.
   *
   * @param rate the data bits for each bit sent, on which the noise at an Eb/N0 depends
   */
  open(options: Options, random: Random, rate: number): { send(bits: Uint8Array): Float32Array };
  /** The value of the parameter at which the capacity falls to a rate, if it does. The plot shows it. */
  limit?(options: Options, rate: number): number | undefined;
}
