import { BadInputError } from "@bitloom/core";
import { harden, packAll, soften, toSoft, unpackAll } from "../bits.js";
import { toErasures, toSymbols, type Word } from "../checks.js";
import { type Decoded, type DecodeSettings, success } from "../decoded.js";
import { invertLength } from "../stage.js";
import { convolve } from "./encoder.js";
import { buildTrellis, type ConvolutionalSettings, encodedBits, type Trellis } from "./trellis.js";
import { softSource, viterbi } from "./viterbi.js";

/** Words have one bit an element. Decoding fails only where two messages are equally likely. */
export interface ConvolutionalCode {
  readonly constraintLength: number;
  /** Encodes a message of any length, and ends in state 0. */
  encode(message: Word): Uint8Array;
  decode(word: Word, settings?: DecodeSettings): Decoded;
  /** Decodes soft values on any scale: positive for 0, negative for 1, and 0 for an erasure. */
  decodeSoft(soft: ArrayLike<number>): Decoded;
}

export function encodeBits(trellis: Trellis, bits: Uint8Array): Uint8Array {
  return unpackAll(convolve(trellis, packAll(bits), bits.length), encodedBits(trellis, bits.length));
}

function decodeWord(trellis: Trellis, received: Uint8Array, soft: Float32Array): Decoded {
  const dataBits = invertLength((bits) => encodedBits(trellis, bits), soft.length);
  if (dataBits === undefined) throw new BadInputError(`no codeword of this code has ${soft.length} bits.`);
  const { output, ambiguous } = viterbi(trellis, softSource(soft), dataBits);
  const message = unpackAll(output, dataBits);
  if (ambiguous) return { ok: false, guess: message };
  return success(received, unpackAll(convolve(trellis, output, dataBits), soft.length), message);
}

/**
 * A terminated convolutional code, decoded by Viterbi's algorithm.
 *
 * @example convolutionalCode({ generators: [0o7, 0o5] }).encode("1011").join("") // "111000010111"
 */
export function convolutionalCode(settings: ConvolutionalSettings = {}): ConvolutionalCode {
  const trellis = buildTrellis(settings);
  return {
    constraintLength: trellis.constraint,
    encode: (message) => encodeBits(trellis, toSymbols("the message", message, 2)),
    decode(word, { erasures } = {}) {
      const received = toSymbols("the word", word, 2);
      return decodeWord(trellis, received, soften(received, 1, toErasures(erasures, received.length)));
    },
    decodeSoft(values) {
      const soft = toSoft(values);
      return decodeWord(trellis, harden(soft), soft);
    },
  };
}
