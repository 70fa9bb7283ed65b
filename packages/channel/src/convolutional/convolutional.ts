import { BadInputError, checkOptions } from "@bitloom/core";
import { soften, toSoft } from "../bits.js";
import { toErasures, toSymbols, type Word } from "../checks.js";
import { type Decoded, type DecodeSettings, success } from "../decoded.js";
import { checkedSoft, softSuccess } from "../soft/soft-code.js";
import { invertLength } from "../stage.js";
import { convolveBits, disagreements } from "./encoder.js";
import { freeDistance } from "./free-distance.js";
import { buildMachine, type Machine, runMachine } from "./machine.js";
import { likeliestPath, type Survivors } from "./machine-viterbi.js";
import { type ConvolutionalSettings, readTaps, SETTING_NAMES, suitsKernel } from "./settings.js";
import { buildTrellis, encodedBits, type Trellis } from "./trellis.js";
import { viterbi } from "./viterbi.js";

/** A convolutional code. Words have one bit an element. Decoding fails only where two messages are equally likely. */
export interface ConvolutionalCode {
  /** The length of the longest register, its input included. */
  readonly constraintLength: number;
  /** The bits that it takes at each step. */
  readonly inputs: number;
  /** The bits that it makes at each step, before any puncturing. */
  readonly outputs: number;
  /** The least weight of a path that leaves state 0 and comes back. */
  readonly freeDistance: number;
  /** Encodes a message of any whole number of steps. */
  encode(message: Word): Uint8Array;
  decode(word: Word, settings?: DecodeSettings): Decoded;
  /** Decodes soft values on any scale: positive for 0, negative for 1, and 0 for an erasure. */
  decodeSoft(soft: ArrayLike<number>): Decoded;
  /** One section of the trellis. */
  branches(): Branch[];
  /** Viterbi's algorithm on some soft values, step by step. */
  survivors(soft: ArrayLike<number>): Survivors[];
}

/** A step from one state to another. Its bits are strings of digits. */
export interface Branch {
  /** The state that it leaves: the bits in the registers, the newest highest. */
  readonly from: number;
  /** The state that it enters. */
  readonly to: number;
  /** The message bits that choose it. */
  readonly input: string;
  /** The bits that it makes, before any puncturing. */
  readonly output: string;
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

function decodeOnMachine(machine: Machine, soft: Float32Array): Decoded {
  const [message, unique] = likeliestPath(machine, checkedSoft(soft));
  return unique ? softSuccess(soft, runMachine(machine, message), message) : { ok: false, guess: message };
}

function branchesOf({ inputs, outputs, next, emitted }: Machine): Branch[] {
  const digits = (value: number, count: number): string =>
    (value % 2 ** count).toString(2).padStart(count, "0");
  return Array.from(next, (to, branch) => ({
    from: branch >> inputs,
    to,
    input: digits(branch, inputs),
    output: digits(emitted[branch], outputs),
  }));
}

/**
 * A convolutional code, decoded by Viterbi's algorithm.
 *
 * @example convolutionalCode({ generators: ["7", "5"] }).encode("1011").join("") // "111000010111"
 */
export function convolutionalCode(settings: ConvolutionalSettings = {}): ConvolutionalCode {
  checkOptions(settings, SETTING_NAMES);
  const taps = readTaps(settings);
  const trellis = suitsKernel(taps) ? buildTrellis(taps.rows[0], taps.puncture) : undefined;
  let built = trellis ? undefined : buildMachine(taps);
  const machine = (): Machine => (built ??= buildMachine(taps));
  const decodeSoft = (soft: Float32Array): Decoded =>
    trellis ? decodeWord(trellis, soft) : decodeOnMachine(machine(), soft);
  let distance: number | undefined;
  return {
    constraintLength: Math.max(...taps.memories) + 1,
    inputs: taps.rows.length,
    outputs: taps.rows[0].length,
    get freeDistance(): number {
      distance ??= freeDistance(machine());
      return distance;
    },
    encode(message) {
      const bits = toSymbols("the message", message, 2);
      return trellis ? convolveBits(trellis, bits) : runMachine(machine(), bits);
    },
    decode(word, decodeSettings = {}) {
      const received = toSymbols("the word", word, 2);
      const erasures = toErasures(decodeSettings, received.length);
      const result = decodeSoft(soften(received, 1, erasures));
      return result.ok && erasures.length > 0 ? success(received, result.codeword, result.message) : result;
    },
    decodeSoft: (soft) => decodeSoft(toSoft(soft)),
    branches: () => branchesOf(machine()),
    survivors(soft) {
      const steps: Survivors[] = [];
      likeliestPath(machine(), checkedSoft(soft), steps);
      return steps;
    },
  };
}
