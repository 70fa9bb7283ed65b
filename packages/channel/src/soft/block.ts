import { BadOptionsError, createRandom, equalBytes } from "@bitloom/core";
import type { BlockCoder } from "../block/coder.js";
import { decodeHard, type SoftCoder } from "./soft-code.js";

/** Whether a coder gets a message back from a codeword with no errors. At too high a rate, not all do. */
export function decodesCleanWords(coder: SoftCoder): boolean {
  const { n, k } = coder;
  const sent = createRandom(k)
    .bytes(k)
    .map((byte) => byte & 1);
  const [received, message] = [new Uint8Array(n), new Uint8Array(k)];
  coder.encode(sent, received);
  return decodeHard(coder, received, [], k, message, new Uint8Array(n)) && equalBytes(message, sent);
}

/**
 * A soft coder as a stage runs it. A message cannot be read off a word whose bits were punctured, so `extract`
 * gives that of the word that was corrected last.
 *
 * @param advice what to change if the code cannot be decoded at all
 */
export function asBlockCoder(coder: SoftCoder, advice: () => string = () => "Use a lower rate."): BlockCoder {
  const { n, k, dataPositions, distance, encode } = coder;
  if (!dataPositions && !decodesCleanWords(coder))
    throw new BadOptionsError(
      `with n=${n} and k=${k}, not even a word with no errors is decoded. ${advice()}`,
    );
  const [last, codeword] = [new Uint8Array(k), new Uint8Array(n)];
  return {
    n,
    k,
    dataPositions,
    radius: distance && (distance - 1) >> 1,
    encode,
    correct(word, used) {
      const ok = decodeHard(coder, word, [], used, last, codeword);
      if (ok) word.set(codeword);
      return ok;
    },
    correctSoft: (soft) => coder.decode(soft, last),
    extract: (_word, message) => message.set(last),
  };
}
