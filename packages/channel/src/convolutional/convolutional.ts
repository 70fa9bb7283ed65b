import { BadInputError, checkOptions } from "@bitloom/core";
import { soften, toSoft } from "../bits.js";
import { toErasures, toSymbols, type Word } from "../checks.js";
import { type Decoded, type DecodeSettings, success } from "../decoded.js";
import { invertLength } from "../stage.js";
import { convolveBits, disagreements } from "./encoder.js";
import { buildTrellis, type ConvolutionalSettings, encodedBits, type Trellis } from "./trellis.js";
import { viterbi } from "./viterbi.js";

/** Words have one bit an element. Decoding fails only where two messages are equally likely. */
export interface ConvolutionalCode {
  readonly constraintLength: number;
  /** Encodes a message of any length, and ends in state 0. */
  encode(message: Word): Uint8Array;
  decode(word: Word, settings?: DecodeSettings): Decoded;
  /** Decodes soft values on any scale: positive for 0, negative for 1, and 0 for an erasure. */
  decodeSoft(soft: ArrayLike<number>): Decoded;
}

export function likeliestMessage(
  trellis: Trellis,
  soft: Float32Array,
  dataBits: number,
): [Uint8Array, boolean] {
  const message = new Uint8Array(dataBits);
  return [message, viterbi(trellis, soft, dataBits, (bits, position) => message.set(bits, position))];
}

function decodeWord(trellis: Trellis, soft: Float32Array): Decoded {
  const dataBits = invertLength((bits) => encodedBits(trellis, bits), soft.length);
  if (dataBits === undefined) throw new BadInputError(`no codeword of this code has ${soft.length} bits.`);
  const [message, unique] = likeliestMessage(trellis, soft, dataBits);
  if (!unique) return { ok: false, guess: message };
  const positions = disagreements(trellis, message, soft);
  let codeword: Uint8Array | undefined;
  return {
    ok: true,
    message,
    corrected: positions.length,
    positions,
    // It is made only for a caller who asks.
    get codeword(): Uint8Array {
      codeword ??= convolveBits(trellis, message);
      return codeword;
    },
  };
}

/**
 * A terminated convolutional code, decoded by Viterbi's algorithm.
 *
 * @example convolutionalCode({ generators: [0o7, 0o5] }).encode("1011").join("") // "111000010111"
 */
export function convolutionalCode(settings: ConvolutionalSettings = {}): ConvolutionalCode {
  checkOptions(settings, ["generators", "puncture"]);
  const trellis = buildTrellis(settings);
  return {
    constraintLength: trellis.constraint,
    encode: (message) => convolveBits(trellis, toSymbols("the message", message, 2)),
    decode(word, decodeSettings = {}) {
      const received = toSymbols("the word", word, 2);
      const erasures = toErasures(decodeSettings, received.length);
      const result = decodeWord(trellis, soften(received, 1, erasures));
      return result.ok && erasures.length > 0 ? success(received, result.codeword, result.message) : result;
    },
    decodeSoft: (soft) => decodeWord(trellis, toSoft(soft)),
  };
}
