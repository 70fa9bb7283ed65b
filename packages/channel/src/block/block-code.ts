import { soften } from "../bits.js";
import { toErasures, toSymbols, type Word } from "../checks.js";
import { type Decoded, type DecodeSettings, success } from "../decoded.js";
import { type BlockCoder, correctErased } from "./coder.js";

/** A binary code of fixed length. Words have one bit an element. */
export interface BlockCode {
  /** The bits of a codeword. */
  readonly n: number;
  /** The bits of a message. */
  readonly k: number;
  /** The minimum distance: e erasures and t errors are corrected whenever e + 2t is below it. */
  readonly distance: number;
  encode(message: Word): Uint8Array;
  decode(word: Word, settings?: DecodeSettings): Decoded;
}

export function encodeWith(coder: Pick<BlockCoder, "n" | "k" | "encode">, message: Word): Uint8Array {
  const word = new Uint8Array(coder.n);
  coder.encode(toSymbols("the message", message, 2, coder.k), word);
  return word;
}

/** The result for a received word that a coder turned into `word`. */
export function resultOf(coder: BlockCoder, received: Uint8Array, word: Uint8Array, ok: boolean): Decoded {
  const message = new Uint8Array(coder.k);
  coder.extract(word, message);
  return ok ? success(received, word, message) : { ok, guess: message };
}

/** Puts checks of the input round a coder. */
export function blockCode(coder: BlockCoder, distance: number): BlockCode {
  const { n, k } = coder;
  return {
    n,
    k,
    distance,
    encode: (message) => encodeWith(coder, message),
    decode(given, settings = {}) {
      const received = toSymbols("the word", given, 2, n);
      const erasures = toErasures(settings, n);
      const word = received.slice();
      const ok =
        erasures.length === 0
          ? coder.correct(word, k)
          : erasures.length + 2 * correctErased(coder, soften(received, 1, erasures), word) < distance;
      return resultOf(coder, received, word, ok);
    },
  };
}
