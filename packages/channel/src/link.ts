import type { Codec, Options } from "@bitloom/core";

/** A stage as a simulation runs it: on bits, one an element, and with soft values coming back. */
export interface Link {
  /** The data bits in a codeword, if the code fixes that. */
  readonly frameBits?: number;
  /** For an interleaver, the bits that it mixes. */
  readonly span?: number;
  encode(bits: Uint8Array): Uint8Array;
  /** Returns a soft value for each of the `dataBits` bits. A decoder's are all 1 or -1. */
  decode(soft: Float32Array, dataBits: number): Float32Array;
}

/** A built-in code. Unlike other codecs, it can be simulated with soft values and without whole bytes. */
export interface ChannelCodec extends Codec {
  link(options: Options): Link;
}
