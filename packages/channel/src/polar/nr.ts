// The polar codes of 5G's control channels: 3GPP TS 38.212, sections 5.3.1 and 5.4.1.
import { checkInteger } from "@bitloom/core";
import { countOnes } from "../bits.js";
import type { SoftCoder } from "../soft/soft-code.js";
import { numbersIn } from "../table-text.js";
import { type PolarLayout, polarCoder } from "./coder.js";
import { INPUT_ORDER, RELIABILITY, SUB_BLOCKS } from "./nr-tables.js";

const CRC6 = 0x61n;
const CRC11 = 0xe21n;
const CRC24C = 0x1b2b117n;
export const MAX_NR_SIZE: number = 1024;
export const MAX_INTERLEAVED: number = 164;
const MAX_SENT = 8192;
const MAX_UPLINK_BITS = 1706;
const PARITY_CHECKS = 3;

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

function transformSize(n: number, carried: number, largest: number): number {
  const above = (value: number): number => 2 ** (32 - Math.clz32(value - 1));
  const halved = 16 * n <= 9 * above(n) && 16 * carried < 9 * n;
  return Math.max(32, Math.min(halved ? above(n) / 2 : above(n), above(8 * carried), largest));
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
  const part = size / 32;
  const order = numbersIn(SUB_BLOCKS).flatMap((block) =>
    Array.from({ length: part }, (_, index) => block * part + index),
  );
  const punctures = n < size && 16 * carried <= 7 * n;
  const start = punctures ? size - n : 0;
  const sent = Array.from({ length: n }, (_, index) => order[(start + index) % size]);
  const shortened = punctures ? [] : order.slice(n);
  const unsent = new Set(punctures ? order.slice(0, start) : shortened);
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
  const short = k < 20;
  const carried = k + (short ? 6 : 11);
  const { usable, sent, ...rest } = matchRate(n, carried, MAX_NR_SIZE);
  const chosen = usable.slice(-(carried + (short ? PARITY_CHECKS : 0)));
  const checks = short ? chosen.slice(0, PARITY_CHECKS) : [];
  if (short && n - carried + PARITY_CHECKS > 192) {
    // One parity-check bit then takes the most reliable of the rows of least weight.
    checks[PARITY_CHECKS - 1] = chosen
      .slice(PARITY_CHECKS)
      .reduce((best, position) => (countOnes(position) <= countOnes(best) ? position : best));
  }
  return {
    ...rest,
    places: rising(chosen.filter((position) => !checks.includes(position))),
    generator: short ? CRC6 : CRC11,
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
  checkInteger("on 5G's uplink, the number of data bits k", k, 12, MAX_UPLINK_BITS);
  const half = Math.ceil(k / 2);
  const least = k >= 1013 ? 2 * (half + 11) : k + (k < 20 ? 6 + PARITY_CHECKS : 11);
  checkLength("uplink", n, k, least, k >= 360 ? 2 * MAX_SENT : MAX_SENT);
  if (k < 1013 && (k < 360 || n < 1088)) return polarCoder(uplinkSegment(n, k), list);
  return twoSegments(polarCoder(uplinkSegment(n >> 1, half), list), n, k);
}

export function downlinkCoder(n: number, k: number, list: number): SoftCoder {
  checkInteger("on 5G's downlink, the number of data bits k", k, 1, MAX_INTERLEAVED - 24);
  const carried = k + 24;
  checkLength("downlink", n, k, carried, MAX_SENT);
  const { usable, ...rest } = matchRate(n, carried, MAX_NR_SIZE / 2);
  return polarCoder(
    { ...rest, places: interleaveInput(rising(usable.slice(-carried))), generator: CRC24C },
    list,
  );
}
