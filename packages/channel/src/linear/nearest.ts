import { dot, forEachCombination, type Rows } from "./matrix.js";
import { checkSearch } from "./search-limit.js";
import { isEarlier } from "./ties.js";

/** Turns a word into a nearest codeword, and says whether that is the only one. Of several, it takes the earliest errors. */
export type Corrector = (word: Uint8Array) => boolean;

const MAX_TABLE_STEPS = 2 ** 27;
const MAX_STEPS_PER_WORD = 2 ** 22;
const UNSEEN = 0xffff;

/** For each syndrome, as a number, its coset leader: one error added to the leader of another syndrome. */
export interface CosetTable {
  readonly weights: Uint16Array;
  readonly parents: Uint32Array;
  /** The error, as position * radix + value. */
  readonly errors: Uint32Array;
  /** How many errors lead to it from a lighter coset. That equals its weight only if it has a single leader. */
  readonly ways: Uint32Array;
}

function addDigits(left: number, right: number, radix: number): number {
  if (radix === 2) return left ^ right;
  let sum = 0;
  for (
    let place = 1, a = left, b = right;
    a + b > 0;
    place *= radix, a = (a / radix) | 0, b = (b / radix) | 0
  ) {
    sum += ((a + b) % radix) * place;
  }
  return sum;
}

/** Searches breadth first from the syndrome 0, one error at a time. That meets the earliest leader of each coset first. */
function buildCosets(check: Rows, length: number, radix: number): CosetTable {
  const size = radix ** check.length;
  const syndromes = Int32Array.from({ length: length * radix }, (_, error) =>
    check.reduce((sum, row) => sum * radix + ((row[Math.floor(error / radix)] * (error % radix)) % radix), 0),
  );
  const weights = new Uint16Array(size).fill(UNSEEN, 1);
  const [parents, errors, ways, queue] = Array.from({ length: 4 }, () => new Uint32Array(size));
  for (let head = 0, tail = 1; head < tail; head++) {
    const parent = queue[head];
    for (let error = 0; error < syndromes.length; error++) {
      if (syndromes[error] === 0) continue;
      const syndrome = addDigits(parent, syndromes[error], radix);
      if (weights[syndrome] === UNSEEN) {
        weights[syndrome] = weights[parent] + 1;
        parents[syndrome] = parent;
        errors[syndrome] = error;
        queue[tail++] = syndrome;
      }
      if (weights[syndrome] > weights[parent]) ways[syndrome]++;
    }
  }
  return { weights, parents, errors, ways };
}

function stepsForTable(check: Rows, length: number, radix: number): number {
  return radix ** check.length * length * (radix === 2 ? 1 : (radix - 1) * check.length);
}

/** The table for a code that may be too large to have one. */
export function cosetTable(check: Rows, length: number, radix: number): CosetTable {
  checkSearch("finding the leader of every coset", stepsForTable(check, length, radix), MAX_TABLE_STEPS);
  return buildCosets(check, length, radix);
}

export function leaderOf(
  { parents, errors }: CosetTable,
  syndrome: number,
  length: number,
  radix: number,
): Uint8Array {
  const leader = new Uint8Array(length);
  for (let rest = syndrome; rest !== 0; rest = parents[rest])
    leader[Math.floor(errors[rest] / radix)] = errors[rest] % radix;
  return leader;
}

function bySyndrome(check: Rows, length: number, radix: number): Corrector {
  let table: CosetTable | undefined;
  return (word) => {
    let syndrome = 0;
    for (const row of check) syndrome = syndrome * radix + dot(row, word, radix);
    if (syndrome === 0) return true;
    table ??= buildCosets(check, length, radix);
    for (let rest = syndrome; rest !== 0; rest = table.parents[rest]) {
      const position = Math.floor(table.errors[rest] / radix);
      word[position] = (word[position] + radix - (table.errors[rest] % radix)) % radix;
    }
    return table.ways[syndrome] === table.weights[syndrome];
  };
}

/** The lightest word in the received word's coset is the error. */
function bySearch(generator: Rows, check: Rows, radix: number): Corrector {
  return (word) => {
    if (check.every((row) => dot(row, word, radix) === 0)) return true;
    const [member, leader] = [word.slice(), word.slice()];
    let least = Number.POSITIVE_INFINITY;
    let unique = true;
    forEachCombination(generator, radix, member, (weight) => {
      if (weight > least) return;
      unique = weight < least;
      least = weight;
      if (unique || isEarlier(member, leader)) leader.set(member);
    });
    for (let index = 0; index < word.length; index++)
      word[index] = (word[index] + radix - leader[index]) % radix;
    return unique;
  };
}

/** Syndrome decoding, with a table of coset leaders if there are few cosets, or else by listing the word's own coset. */
export function nearestCodeword(generator: Rows, check: Rows, radix: number): Corrector {
  const { length } = generator[0];
  const tableSteps = stepsForTable(check, length, radix);
  const searchSteps = radix ** generator.length * length;
  // The table is built once, and is then far quicker.
  if (tableSteps <= Math.min(MAX_TABLE_STEPS, 4096 * searchSteps)) return bySyndrome(check, length, radix);
  checkSearch(
    "with so many syndromes and so many codewords, decoding one word",
    searchSteps,
    MAX_STEPS_PER_WORD,
  );
  return bySearch(generator, check, radix);
}
