import { xxHash32 } from "@bitloom/bitio";
import {
  assertBytes,
  CorruptDataError,
  checkChoice,
  checkInteger,
  checkOptions,
  messageOf,
  TruncatedDataError,
} from "@bitloom/core";
import { openDictionary, STANDARD_MEMORY } from "./dictionary.js";
import { decodeMessage, encodeMessage } from "./forms.js";
import { KEEP, METHODS, type MessageMethod } from "./methods.js";
import type { State } from "./state.js";
import { borrowBytes, type Message } from "./text.js";

const LEAST_MEMORY = 131_072;
const MOST_MEMORY = 16_777_216;
const DECODE_OPTIONS = ["maxOutput"];

/** The options of one call of `decode`. */
export interface DecodeMessageOptions {
  /** The most bytes that a decoded message may have; 1 GiB if absent. */
  readonly maxOutput?: number;
}

/** Both ends need the same `dictionary`, `method` and `check`. */
export interface MessageCodecOptions extends DecodeMessageOptions {
  /** From `trainDictionary` or `bitloom train`. */
  readonly dictionary?: Uint8Array;
  /** `"small"` if absent. */
  readonly method?: MessageMethod;
  /** The bytes of each message's check; 2 if absent. */
  readonly check?: 0 | 2 | 4;
}

/** The options of one end of a session. */
export interface SessionOptions {
  /**
   * The most bytes that this end takes, from 128 KiB to 16 MiB; 2 MiB if absent. It is rounded down to a power of two,
   * and both ends need the same.
   */
  readonly memory?: number;
}

/** The sending end of a session, or of messages that stand alone. */
export interface MessageEncoder {
  /** Gives the code of a message, with its check. */
  encode(message: Message): Uint8Array<ArrayBuffer>;
}

/** The receiving end of a session, or of messages that stand alone. */
export interface MessageDecoder {
  /** Gives a message's bytes. A code that fails its check is a `CorruptDataError`. */
  decode(code: Uint8Array, options?: DecodeMessageOptions): Uint8Array<ArrayBuffer>;
}

/** Codes each message alone, or starts sessions, whose messages are coded with the help of those before. */
export interface MessageCodec extends MessageEncoder, MessageDecoder {
  /** Starts the sending end of a session. */
  createEncoder(options?: SessionOptions): MessageEncoder;
  /** Give it all of one encoder's messages, in order. One that fails its check leaves it as it was. */
  createDecoder(options?: SessionOptions): MessageDecoder;
}

function checkLimit(maxOutput: number | undefined): number | undefined {
  if (maxOutput === undefined || maxOutput === Number.POSITIVE_INFINITY) return maxOutput;
  return checkInteger("maxOutput", maxOutput, 0, Number.MAX_SAFE_INTEGER);
}

/** One end of a session, or with a `keep` of 0 both ends for messages that stand alone. */
function createEnd(
  state: State,
  keep: number,
  check: number,
  firstSeed: number,
  limit: number | undefined,
): MessageEncoder & MessageDecoder {
  // In a session, each message's hash is the next one's seed.
  let seed = firstSeed | 0;
  let failure: unknown;

  function refuse(): never {
    throw new CorruptDataError(
      `the session ended with an error, so start a new one at both ends: ${messageOf(failure)}`,
      {
        cause: failure,
      },
    );
  }

  function verify(code: Uint8Array, length: number): number {
    if (length < 0) throw new TruncatedDataError(`the message is shorter than its check of ${check} bytes.`);
    const hash = xxHash32(code, seed, 0, length) | 0;
    for (let index = 0; index < check; index++) {
      if (code[length + index] === ((hash >> (8 * index)) & 255)) continue;
      const order = keep ? " or out of order, or one before it was lost" : "";
      throw new CorruptDataError(
        `the message fails its check: it is damaged${order}, or was made with another dictionary or other options.`,
      );
    }
    return hash;
  }

  return {
    encode(message) {
      if (failure) refuse();
      const bytes = borrowBytes(message, "the message");
      try {
        const code = encodeMessage(state, bytes, keep, check);
        if (check === 0) return code;
        const length = code.length - check;
        const hash = xxHash32(code, seed, 0, length) | 0;
        for (let index = 0; index < check; index++) code[length + index] = hash >> (8 * index);
        if (keep) seed = hash;
        return code;
      } catch (error) {
        if (keep) failure = error;
        throw error;
      }
    },
    decode(code, options) {
      if (failure) refuse();
      assertBytes(code, "the coded message");
      const own =
        options === undefined ? undefined : checkLimit(checkOptions(options, DECODE_OPTIONS).maxOutput);
      const length = code.length - check;
      const hash = check === 0 ? 0 : verify(code, length);
      if (keep) seed = hash;
      try {
        return decodeMessage(state, code, length, keep, own ?? limit);
      } catch (error) {
        // The state has learned from part of the message, and no longer matches the encoder's.
        if (keep) failure = error;
        throw error;
      }
    },
  };
}

/**
 * Makes a codec for small messages.
 *
 * @example
 * const codec = createMessageCodec({ dictionary });
 * codec.decode(codec.encode('{"id":7}'));
 */
export function createMessageCodec(options: MessageCodecOptions = {}): MessageCodec {
  checkOptions(options, ["dictionary", "method", "check", "maxOutput"]);
  const method = checkChoice("method", options.method ?? "small", METHODS);
  const check = checkChoice("check", options.check ?? 2, [0, 2, 4]);
  const limit = checkLimit(options.maxOutput);
  const dictionary = openDictionary(options.dictionary);
  const seedFor = (memoryBits: number): number =>
    xxHash32(Uint8Array.of(METHODS.indexOf(method), memoryBits), dictionary.checksum);

  function startSession(settings: SessionOptions = {}): MessageEncoder & MessageDecoder {
    const { memory = STANDARD_MEMORY } = checkOptions(settings, ["memory"]);
    const bits = 31 - Math.clz32(checkInteger("memory", memory, LEAST_MEMORY, MOST_MEMORY));
    return createEnd(dictionary.startSession(method, 1 << bits), KEEP, check, seedFor(bits), limit);
  }

  return {
    ...createEnd(dictionary.sharedState(method), 0, check, seedFor(0), limit),
    createEncoder: (settings) => ({ encode: startSession(settings).encode }),
    createDecoder: (settings) => ({ decode: startSession(settings).decode }),
  };
}
