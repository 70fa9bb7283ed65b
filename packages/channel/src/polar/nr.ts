// The polar codes of 5G's control channels: 3GPP TS 38.212, sections 5.3.1 and 5.4.1.
import { checkInteger } from "@bitloom/core";
import { countOnes } from "../bits.js";
import type { SoftCoder } from "../soft/soft-code.js";
import { numbersIn } from "../table-text.js";
import { type PolarLayout, polarCoder } from "./coder.js";
import { INPUT_ORDER, RELIABILITY, SUB_BLOCKS } from "./nr-tables.js";

const SHORT_UPLINK_CRC = { width: 6, generator: 0x61n };
const UPLINK_CRC = { width: 11, generator: 0xe21n };
const DOWNLINK_CRC = { width: 24, generator: 0x1b2b117n };
const MIN_NR_SIZE = 32;
export const MAX_NR_SIZE: number = 1024;
export const MAX_INTERLEAVED: number = 164;
const MAX_SENT = 8192;
const MAX_UPLINK_BITS = 1706;
const MIN_UPLINK_BITS = 12;
/** An uplink message below this takes the short CRC, and parity-check bits. */
const SHORT_MESSAGE = 20;
const PARITY_CHECKS = 3;
/** With more than this many bits to spare, one parity-check bit is placed by the weight of its row. */
const SPARE_FOR_WEIGHT = 192;
/** An uplink message is cut in two from `always` bits on, and from `least` bits on if `sent` bits or more are sent. */
const SEGMENTS = { always: 1013, least: 360, sent: 1088 };
const SUB_BLOCK_COUNT = 32;

/** The positions below a size, the least reliable first. */
export function nrReliability(size: number): number[] {
  return numbersIn(RELIABILITY).filter((position) => position < size);
}

/** Spreads the CRC among the data, as the downlink does: returns the place of each bit, given the free positions. */
export function interleaveInput(free: readonly number[]): number[] {
  const skipped = MAX_INTERLEAVED - free.length;
  const places = free.slice();
  const order = numbersIn(INPUT_ORDER).filter((bit) => bit >= skipped);
  for (const [index, bit] of order.entries()) places[bit - skipped] = free[index];
  return places;
}

/** The power of 2 at or above n, or half of it if n is at most 9/8 of that half and the rate is below 9/16. */
function transformSize(n: number, carried: number, largest: number): number {
  const above = (value: number): number => 2 ** (32 - Math.clz32(value - 1));
  const halved = 16 * n <= 9 * above(n) && 16 * carried < 9 * n;
  return Math.max(MIN_NR_SIZE, Math.min(halved ? above(n) / 2 : above(n), above(8 * carried), largest));
}

/**
 * Repeats, punctures or shortens the transform to n bits.
 *
 * @param carried the message and CRC bits
 * @returns also the positions that may carry something, the least reliable first
 */
function matchRate(
  n: number,
  carried: number,
  largest: number,
): { size: number; sent: number[]; shortened: number[]; usable: number[] } {
  const size = transformSize(n, carried, largest);
  const part = size / SUB_BLOCK_COUNT;
  const order = numbersIn(SUB_BLOCKS).flatMap((block) =>
    Array.from({ length: part }, (_, index) => block * part + index),
  );
  // Rates up to 7/16 are reached by puncturing, and higher ones by shortening.
  const punctures = n < size && 16 * carried <= 7 * n;
  const start = punctures ? size - n : 0;
  const sent = Array.from({ length: n }, (_, index) => order[(start + index) % size]);
  const shortened = punctures ? [] : order.slice(n);
  const unsent = new Set(punctures ? order.slice(0, start) : shortened);
  // Puncturing also weakens so many of the first positions.
  const weakened = Math.ceil(4 * n >= 3 * size ? (3 * size) / 4 - n / 2 : (9 * size) / 16 - n / 4);
  const usable = nrReliability(size).filter(
    (position) => !unsent.has(position) && !(punctures && position < weakened),
  );
  return { size, sent, shortened, usable };
}

/** Writes by rows into a triangle, and reads by columns. */
function interleaveTriangle(sent: readonly number[]): number[] {
  const side = Math.ceil((Math.sqrt(8 * sent.length + 1) - 1) / 2);
  const result: number[] = [];
  for (let column = 0; column < side; column++) {
    for (let row = 0, cell = column; row < side - column && cell < sent.length; cell += side - row++)
      result.push(sent[cell]);
  }
  return result;
}

const rising = (positions: readonly number[]): number[] => positions.toSorted((left, right) => left - right);

function uplinkSegment(n: number, k: number): PolarLayout {
  const short = k < SHORT_MESSAGE;
  const { width, generator } = short ? SHORT_UPLINK_CRC : UPLINK_CRC;
  const carried = k + width;
  const { usable, sent, ...rest } = matchRate(n, carried, MAX_NR_SIZE);
  const chosen = usable.slice(-(carried + (short ? PARITY_CHECKS : 0)));
  const checks = short ? chosen.slice(0, PARITY_CHECKS) : [];
  if (short && n - carried + PARITY_CHECKS > SPARE_FOR_WEIGHT) {
    // One parity-check bit then takes the most reliable of the rows of least weight.
    checks[PARITY_CHECKS - 1] = chosen
      .slice(PARITY_CHECKS)
      .reduce((best, position) => (countOnes(position) <= countOnes(best) ? position : best));
  }
  return {
    ...rest,
    places: rising(chosen.filter((position) => !checks.includes(position))),
    generator,
    checks: rising(checks),
    sent: interleaveTriangle(sent),
  };
}

/** Two codewords of one code. A zero starts an odd message, and one ends an odd codeword. */
function twoSegments(segment: SoftCoder, n: number, k: number): SoftCoder {
  const filler = k % 2;
  const padded = new Uint8Array(2 * segment.k);
  const halves = [padded.subarray(0, segment.k), padded.subarray(segment.k)];
  const bounds = (half: number): [number, number] => [half * segment.n, (half + 1) * segment.n];
  return {
    n,
    k,
    encode(message, word) {
      padded.fill(0).set(message, filler);
      word[n - 1] = 0;
      for (const [half, bits] of halves.entries()) segment.encode(bits, word.subarray(...bounds(half)));
    },
    decode(soft, message, word, hard) {
      if (word) word[n - 1] = 0;
      const results = halves.map((bits, half) =>
        segment.decode(soft.subarray(...bounds(half)), bits, word?.subarray(...bounds(half)), hard),
      );
      message.set(padded.subarray(filler));
      return results.every(Boolean) && !(filler && padded[0]);
    },
  };
}

function checkLength(chain: string, n: number, k: number, least: number, most: number): void {
  checkInteger(`on 5G's ${chain} with k=${k}, the length n`, n, least, most);
}

export function uplinkCoder(n: number, k: number, list: number): SoftCoder {
  checkInteger("on 5G's uplink, the number of data bits k", k, MIN_UPLINK_BITS, MAX_UPLINK_BITS);
  const half = Math.ceil(k / 2);
  const added = k < SHORT_MESSAGE ? SHORT_UPLINK_CRC.width + PARITY_CHECKS : UPLINK_CRC.width;
  const least = k >= SEGMENTS.always ? 2 * (half + added) : k + added;
  checkLength("uplink", n, k, least, k >= SEGMENTS.least ? 2 * MAX_SENT : MAX_SENT);
  if (k < SEGMENTS.always && (k < SEGMENTS.least || n < SEGMENTS.sent))
    return polarCoder(uplinkSegment(n, k), list);
  return twoSegments(polarCoder(uplinkSegment(n >> 1, half), list), n, k);
}

export function downlinkCoder(n: number, k: number, list: number): SoftCoder {
  const { width, generator } = DOWNLINK_CRC;
  checkInteger("on 5G's downlink, the number of data bits k", k, 1, MAX_INTERLEAVED - width);
  const carried = k + width;
  checkLength("downlink", n, k, carried, MAX_SENT);
  const { usable, ...rest } = matchRate(n, carried, MAX_NR_SIZE / 2);
  return polarCoder({ ...rest, places: interleaveInput(rising(usable.slice(-carried))), generator }, list);
}
