import { checkInteger } from "@bitloom/core";
import { bitAt, divider } from "../galois/divider.js";
import { eliminate } from "../ldpc/matrix-encoder.js";
import type { SoftCoder } from "../soft/soft-code.js";
import { gatherCopies } from "../soft/values.js";
import { type ListDecoder, listDecoder } from "./list-decoder.js";
import { polarTransform } from "./transform.js";

/** Everything that makes a polar code. */
export interface PolarLayout {
  /** The length of the transform, a power of 2. */
  readonly size: number;
  /** Where each message bit and then each CRC bit enters the transform. */
  readonly places: ArrayLike<number>;
  /** The CRC's generator, with its top term. Its register starts at 0. */
  readonly generator?: bigint;
  /** The positions of 5G's parity-check bits, rising. */
  readonly checks?: readonly number[];
  /** For each bit that is sent, its position in the transform's output. All are sent, in order, if absent. */
  readonly sent?: ArrayLike<number>;
  /** The outputs that are not sent because they are always 0. */
  readonly shortened?: readonly number[];
}

export const MAX_LIST: number = 256;
export const MAX_POLAR_LOG: number = 15;
const MAX_LIST_VALUES = 2 ** 21;
/** A CRC this long is so rarely fooled that shorter lists may be tried first. */
const STRONG_CRC = 16;
const LIST_GROWTH = 4;
/** Up to this many data bits, elimination tells whether erasures leave one message. Above, what was heard is only counted. */
const MAX_SOLVED_BITS = 1024;
/** As in kernels/polar.ts. */
const CHECK_PERIOD = 5;
/** A shortened bit outweighs any sum of received values. */
const CERTAIN = 1e28;

export function polarCoder(layout: PolarLayout, list: number): SoftCoder {
  const { size, places, generator, checks = [], shortened = [] } = layout;
  const { sent = Uint16Array.from({ length: size }, (_, position) => position) } = layout;
  checkInteger("the list size", list, 1, Math.min(MAX_LIST, MAX_LIST_VALUES / size));
  const crc = generator === undefined ? undefined : divider(generator);
  const width = crc?.degree ?? 0;
  const [n, k] = [sent.length, places.length - width];
  const decoder = listDecoder(size, places, checks, list);
  const [bits, candidate] = [new Uint8Array(size), new Uint8Array(size)];
  const other = new Uint8Array(k);

  function select(codeword: Uint8Array, word: Uint8Array): void {
    for (let index = 0; index < n; index++) word[index] = codeword[sent[index]];
  }

  /** All outputs of the transform, sent or not. They are valid until the next call. */
  function transformOf(message: Uint8Array): Uint8Array {
    bits.fill(0);
    for (let index = 0; index < k; index++) bits[places[index]] = message[index];
    const register = crc?.feedBits(crc.register(), message, k);
    for (let place = 0; register && place < width; place++) bits[places[k + place]] = bitAt(register, place);
    // A parity-check bit is the sum of every fifth bit before it, but for the other parity-check bits.
    for (const check of checks.toReversed()) {
      for (let before = check - CHECK_PERIOD; before >= 0; before -= CHECK_PERIOD)
        bits[check] ^= bits[before];
    }
    return polarTransform(bits);
  }

  /** Reads the message of the candidate, and says whether its CRC holds. */
  function extract(message: Uint8Array): boolean {
    bits.set(candidate);
    polarTransform(bits);
    for (let index = 0; index < k; index++) message[index] = bits[places[index]];
    const register = crc?.feedBits(crc.register(), message, k);
    for (let place = 0; register && place < width; place++)
      if (bitAt(register, place) !== bits[places[k + place]]) return false;
    return true;
  }

  /** Whether no two codewords agree in all the places that were heard. */
  function fixesMessage(soft: Float32Array): boolean {
    const heard = Array.from(soft.keys()).filter((position) => soft[position] !== 0);
    if (k > MAX_SOLVED_BITS) return heard.length - shortened.length >= k + width;
    const rows = Array.from({ length: k }, (_, bit) => {
      const codeword = transformOf(other.fill(0).fill(1, bit, bit + 1));
      return heard.filter((position) => codeword[position] === 1);
    });
    return eliminate(rows, size).length === k;
  }

  /**
   * Whether the CRC breaks a tie for the candidate: no other path that is as good may pass it. If erasures made too
   * many for the list, one that was dropped might have, unless what was heard fixes the message.
   *
   * @param left the paths that have not been taken
   */
  function winsTie(kernel: ListDecoder, metric: number, left: number): boolean {
    const chosen = candidate.slice();
    for (let rank = 0; rank < left && kernel.takeBest(candidate) === metric; rank++)
      if (extract(other)) return false;
    candidate.set(chosen);
    return !kernel.isTied(metric) || fixesMessage(kernel.soft);
  }

  /** Returns the metric of the best path whose CRC holds, or infinity with the best of all as a guess. */
  function search(kernel: ListDecoder, paths: number, message: Uint8Array): number {
    for (let rank = 0, survivors = kernel.decode(paths); rank < survivors; rank++) {
      const metric = kernel.takeBest(candidate);
      if (!extract(rank === 0 ? message : other)) continue;
      if (rank > 0) message.set(other);
      const alone = !kernel.isTied(metric) || (crc && winsTie(kernel, metric, survivors - rank - 1));
      return alone ? metric : Number.POSITIVE_INFINITY;
    }
    return Number.POSITIVE_INFINITY;
  }

  return {
    n,
    k,
    encode: (message, word) => select(transformOf(message), word),
    decode(soft, message, word, hard) {
      const kernel = decoder();
      const values = gatherCopies(soft, sent, kernel.soft.fill(0));
      for (const position of shortened) values[position] = CERTAIN;
      const strong = width >= STRONG_CRC;
      let ok = false;
      for (
        let paths = strong || hard ? 1 : list;
        paths < list && !ok;
        paths = strong ? LIST_GROWTH * paths : list
      ) {
        const metric = search(kernel, paths, message);
        ok = strong ? Number.isFinite(metric) : metric === 0;
      }
      ok ||= Number.isFinite(search(kernel, list, message));
      if (ok && word) select(candidate, word);
      return ok;
    },
  };
}
