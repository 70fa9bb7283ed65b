import { BadOptionsError } from "@bitloom/core";
import { BASE_MATRICES } from "./ieee-802-11n.js";

/** A sparse check matrix: check c covers the positions `bits[starts[c]]` up to `bits[starts[c + 1]]`. */
export interface TannerGraph {
  readonly n: number;
  readonly k: number;
  /** The side of the base matrix's squares. */
  readonly z: number;
  readonly starts: Uint16Array;
  readonly bits: Uint16Array;
}

export function buildGraph(n: number, k: number): TannerGraph {
  const base = BASE_MATRICES[`${n}/${k}`];
  if (base === undefined) {
    const sizes = Object.keys(BASE_MATRICES).map((name) => name.split("/"));
    const dimensions = sizes.filter(([length]) => length === String(n)).map(([, dimension]) => dimension);
    const choices =
      dimensions.length > 0 ? `With n=${n}, k is one of ${dimensions.join(", ")}` : "n is 648, 1296 or 1944";
    throw new BadOptionsError(`IEEE 802.11n has no code with n=${n} and k=${k}. ${choices}.`);
  }
  const z = n / 24;
  const starts = [0];
  const bits: number[] = [];
  for (const line of base.trim().split("\n")) {
    const shifts = line.trim().split(/ +/);
    for (let row = 0; row < z; row++) {
      for (const [column, shift] of shifts.entries()) {
        if (shift !== "-") bits.push(column * z + ((row + Number(shift)) % z));
      }
      starts.push(bits.length);
    }
  }
  return { n, k, z, starts: Uint16Array.from(starts), bits: Uint16Array.from(bits) };
}

export function checkValue({ starts, bits }: TannerGraph, check: number, word: Uint8Array): number {
  let sum = 0;
  for (let edge = starts[check], end = starts[check + 1]; edge < end; edge++) sum ^= word[bits[edge]];
  return sum;
}

export function isCodeword(graph: TannerGraph, word: Uint8Array): boolean {
  for (let check = 0; check < graph.n - graph.k; check++) if (checkValue(graph, check, word)) return false;
  return true;
}

/**
 * Encodes in linear time. In the sum of all block rows every parity block cancels but the first, which gives
 * that one. The rest form a staircase, in which each check has one new bit.
 */
export function encodeLdpc(graph: TannerGraph, message: Uint8Array, word: Uint8Array): void {
  const { n, k, z } = graph;
  word.fill(0, k).set(message);
  const first = new Uint8Array(z);
  for (let check = 0; check < n - k; check++) first[check % z] ^= checkValue(graph, check, word);
  word.set(first, k);
  for (let check = 0; check < n - k - z; check++) word[k + z + check] = checkValue(graph, check, word);
}
