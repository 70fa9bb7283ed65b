import { BadOptionsError, checkChoice } from "@bitloom/core";
import { nearest, numbersIn } from "../table-text.js";
import { NR_GRAPHS } from "./nr-graphs.js";

/** A square of a lifted graph: its row i has a 1 at position `column * z + (i + shift) % z`. */
interface Block {
  readonly column: number;
  readonly shift: number;
}

/** One of 5G's base graphs, lifted. A word is the message, zero fillers up to `dataColumns * z`, and the parity. */
export interface LiftedGraph {
  readonly baseGraph: 1 | 2;
  readonly z: number;
  readonly dataColumns: number;
  readonly rows: readonly (readonly Block[])[];
}

/** The first rows hold the parity that all the others build on. */
export const CORE_ROWS: number = 4;
export const MAX_NR_BITS: number = 8448;
export const MAX_LIFTING: number = 384;
const MAX_SECOND_GRAPH_BITS = 3840;
/** Each set of lifting sizes is one of these times the powers of 2. */
const SET_BASES = [2, 3, 5, 7, 9, 11, 13, 15];
/** The columns of data in each base graph. */
const DATA_COLUMNS = { 1: 22, 2: 10 };
/** The second graph takes every message up to `always` bits, and those up to `most` at rates up to `percent`. */
const SECOND_GRAPH = { always: 292, most: 3824, percent: 67 };
/** The columns of the second graph that a message of up to so many bits is spread over. A longer one takes all. */
const SHORT_MESSAGES = [
  { most: 192, columns: 6 },
  { most: 560, columns: 8 },
  { most: 640, columns: 9 },
];

function setOf(z: number): number {
  return SET_BASES.findIndex((base) => z >= base && z % base === 0 && ((z / base) & (z / base - 1)) === 0);
}

function chooseGraph(n: number, k: number): 1 | 2 {
  const { always, most, percent } = SECOND_GRAPH;
  return k <= always || (k <= most && 100 * k <= percent * n) || 4 * k <= n ? 2 : 1;
}

function usedColumns(k: number): number {
  return SHORT_MESSAGES.find(({ most }) => k <= most)?.columns ?? DATA_COLUMNS[2];
}

/** Picks whatever is not given as TS 38.212 does, in sections 5.2.2 and 7.2.2. */
export function liftGraph(
  n: number,
  k: number,
  baseGraph: 1 | 2 = chooseGraph(n, k),
  given?: number,
): LiftedGraph {
  checkChoice("the base graph", baseGraph, [1, 2]);
  if (baseGraph === 2 && k > MAX_SECOND_GRAPH_BITS) {
    throw new BadOptionsError(
      `base graph 2, which 5G takes at rates up to 1/4, holds at most k=${MAX_SECOND_GRAPH_BITS}. ` +
        `For k=${k}, give baseGraph=1${n >= 4 * k ? `, or an n of at most ${4 * k - 1}` : ""}.`,
    );
  }
  const dataColumns = DATA_COLUMNS[baseGraph];
  const sizes = Array.from({ length: MAX_LIFTING + 1 }, (_, z) => z).filter(
    (z) => setOf(z) >= 0 && z * dataColumns >= k,
  );
  const columns = baseGraph === 1 ? dataColumns : usedColumns(k);
  const z = given ?? sizes.filter((size) => size * columns >= k)[0];
  if (!sizes.includes(z))
    throw new BadOptionsError(
      `base graph ${baseGraph} has no lifting size z=${z} for k=${k}. ${nearest(z, sizes)}`,
    );
  const rows = NR_GRAPHS[baseGraph - 1].split("/").map((row) =>
    row
      .trim()
      .split(/\s+/)
      .map((entry) => {
        const [column, ...shifts] = numbersIn(entry);
        return { column, shift: (shifts[setOf(z)] ?? 0) % z };
      }),
  );
  return { baseGraph, z, dataColumns, rows };
}

/** Adds a block of the word, rotated, to the z bits at `target`. */
function addBlock(word: Uint8Array, z: number, { column, shift }: Block, target: number): void {
  const source = column * z + shift;
  const wrap = z - shift;
  for (let index = 0; index < wrap; index++) word[target + index] ^= word[source + index];
  for (let index = wrap; index < z; index++) word[target + index] ^= word[source + index - z];
}

/**
 * Fills in the parity of the first `count` rows, over zeros. In the sum of the core rows every parity block cancels
 * but one rotation of the first. After that, each row ends in one new block.
 *
 * @param word has z bits to spare at its end
 */
export function encodeLifted({ z, dataColumns, rows }: LiftedGraph, count: number, word: Uint8Array): void {
  const spare = word.length - z;
  let rotation = 0;
  for (const block of rows.slice(0, CORE_ROWS).flat()) {
    if (block.column < dataColumns) addBlock(word, z, block, spare);
    // Two of these three shifts are equal.
    else if (block.column === dataColumns) rotation ^= block.shift;
  }
  for (let index = 0; index < z; index++)
    word[dataColumns * z + ((index + rotation) % z)] = word[spare + index];
  for (let row = 0; row < count; row++) {
    if (row === CORE_ROWS - 1) continue;
    const blocks = rows[row];
    const last = blocks.length - 1;
    for (let index = 0; index < last; index++) addBlock(word, z, blocks[index], blocks[last].column * z);
  }
}
