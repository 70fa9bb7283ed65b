import { BadOptionsError, checkChoice, checkInteger, checkOptions } from "@bitloom/core";
import { checkIterations, USUAL_ITERATIONS } from "../checks.js";
import { type SoftCode, type SoftCoder, softCode } from "../soft/soft-code.js";
import { gatherCopies, SUREST } from "../soft/values.js";
import { nearest } from "../table-text.js";
import { layeredDecoder } from "./layered.js";
import { CORE_ROWS, encodeLifted, type LiftedGraph, liftGraph, MAX_NR_BITS } from "./nr-graph.js";

/** A code block of 5G's data channels, with no CRC. */
export interface NrLdpcSettings {
  /** The bits that are sent, above `k`; 2k if absent, or 1,024 if both are. */
  readonly n?: number;
  /** The data bits, at most 8,448; half of `n` if absent. */
  readonly k?: number;
  /** The most passes over the checks; 50 if absent. */
  readonly iterations?: number;
  /** If absent, as the standard chooses it from k and the rate. */
  readonly baseGraph?: 1 | 2;
  /** The lifting size. If absent, as the standard chooses it. */
  readonly z?: number;
  /** Where in the circular buffer to start, from 0 to 3; 0 if absent. Only 0 is sure to be decodable alone. */
  readonly redundancyVersion?: number;
  /** Interleaves the bits for a modulation of 2, 4, 6 or 8 bits a symbol; 1, for no interleaving, if absent. */
  readonly bitsPerSymbol?: number;
}

/** One of 5G's LDPC codes. The scale of its soft values matters. */
export interface NrLdpcCode extends SoftCode {
  /** The base graph that was given or chosen. */
  readonly baseGraph: 1 | 2;
  /** The lifting size. */
  readonly z: number;
}

export const MAX_SENT_BITS: number = 2 ** 17;
/** The first two blocks of the message are never sent. */
const PUNCTURED_COLUMNS = 2;
/** For each base graph, the block at which each redundancy version starts. */
const VERSION_STARTS = [
  [0, 17, 33, 56],
  [0, 13, 25, 43],
];

/** Rate matching and interleaving: for each bit that is sent, its position in the whole word. */
function sentPositions(
  graph: LiftedGraph,
  n: number,
  k: number,
  version: number,
  symbolBits: number,
): Uint32Array {
  const { baseGraph, z, dataColumns, rows } = graph;
  const [first, end] = [PUNCTURED_COLUMNS * z, (dataColumns + rows.length) * z];
  const positions = new Uint32Array(n);
  const symbols = n / symbolBits;
  for (let count = 0, position = first + VERSION_STARTS[baseGraph - 1][version] * z; count < n; position++) {
    if (position === end) position = first;
    if (position >= k && position < dataColumns * z) continue;
    positions[(count % symbols) * symbolBits + Math.floor(count / symbols)] = position;
    count++;
  }
  return positions;
}

/** The checks that can tell something, without the fillers. Beyond the core, that takes a parity bit that was sent. */
function usefulChecks({ z, dataColumns, rows }: LiftedGraph, k: number, sent: Uint32Array): number[][] {
  const isSent = new Set(sent);
  return rows.flatMap((blocks, row) =>
    Array.from({ length: z }, (_, index) => index)
      .filter((index) => row < CORE_ROWS || isSent.has((dataColumns + row) * z + index))
      .map((index) =>
        blocks
          .map(({ column, shift }) => column * z + ((index + shift) % z))
          .filter((bit) => bit < k || bit >= dataColumns * z),
      ),
  );
}

/** The data bits, if neither they nor the length are given. */
const USUAL_BITS = 512;

export function nrLdpcSizes({ n, k }: Pick<NrLdpcSettings, "n" | "k">): { n: number; k: number } {
  return { n: n ?? 2 * (k ?? USUAL_BITS), k: k ?? Math.floor((n ?? 2 * USUAL_BITS) / 2) };
}

export function nrLdpcCoder(settings: NrLdpcSettings): SoftCoder & Pick<NrLdpcCode, "baseGraph" | "z"> {
  const { n, k } = nrLdpcSizes(settings);
  const { iterations = USUAL_ITERATIONS, redundancyVersion = 0, bitsPerSymbol = 1 } = settings;
  checkInteger("the number of data bits k", k, 1, MAX_NR_BITS);
  checkInteger(`with k=${k}, the length n`, n, k + 1, MAX_SENT_BITS);
  checkIterations(iterations);
  checkInteger("the redundancy version", redundancyVersion, 0, 3);
  checkChoice("the bits of a symbol", bitsPerSymbol, [1, 2, 4, 6, 8]);
  if (n % bitsPerSymbol !== 0) {
    const below = n - (n % bitsPerSymbol);
    throw new BadOptionsError(
      `n=${n} is not whole symbols of ${bitsPerSymbol} bits. ${nearest(n, [below, below + bitsPerSymbol])}`,
    );
  }
  const graph = liftGraph(n, k, settings.baseGraph, settings.z);
  const { baseGraph, z, dataColumns } = graph;
  const sent = sentPositions(graph, n, k, redundancyVersion, bitsPerSymbol);
  const rowCount = Math.max(
    CORE_ROWS,
    Math.floor(sent.reduce((most, bit) => Math.max(most, bit)) / z) + 1 - dataColumns,
  );
  const length = (dataColumns + rowCount) * z;
  const checks = usefulChecks(graph, k, sent);
  const decode = layeredDecoder(checks, length, iterations);
  // A bit in no check would stay undecided, so it starts as a sure 0.
  const unheard = new Float32Array(length).fill(SUREST);
  for (const bits of checks) for (const bit of bits) unheard[bit] = 0;
  const [whole, received] = [new Uint8Array(length + z), new Float32Array(length)];
  const select = (word: Uint8Array): void => {
    for (let index = 0; index < n; index++) word[index] = whole[sent[index]];
  };
  return {
    n,
    k,
    baseGraph,
    z,
    checksItself: true,
    encode(message, word) {
      whole.fill(0).set(message);
      encodeLifted(graph, rowCount, whole);
      select(word);
    },
    decode(soft, message, word) {
      received.set(unheard);
      const ok = decode(gatherCopies(soft, sent, received), whole);
      message.set(whole.subarray(0, k));
      if (word) select(word);
      return ok;
    },
  };
}

/**
 * The LDPC code of 5G's data channels (3GPP TS 38.212), with its rate matching.
 *
 * @example nrLdpcCode({ n: 1024, k: 512 }) // base graph 2, lifted 64 times
 */
export function nrLdpcCode(settings: NrLdpcSettings = {}): NrLdpcCode {
  checkOptions(settings, ["n", "k", "iterations", "baseGraph", "z", "redundancyVersion", "bitsPerSymbol"]);
  const coder = nrLdpcCoder(settings);
  return { ...softCode(coder), baseGraph: coder.baseGraph, z: coder.z };
}
