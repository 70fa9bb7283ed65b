import { formatCount, LimitExceededError } from "@bitloom/core";
import { countOnes } from "../bits.js";
import type { SparseMatrix } from "./alist.js";

/** A systematic encoder. */
export interface MatrixEncoder {
  readonly dataPositions: Uint32Array;
  encode(message: Uint8Array, word: Uint8Array): void;
}

/** Elimination takes about rows^2 n / 128 operations on words. This many take some seconds. */
const MAX_ELIMINATION = 2 ** 39;

/** While some bit is in just one of the checks that are left, the last such bit is left to that check. */
function peel({ n, checks }: SparseMatrix): [check: number, bit: number][] {
  const degrees = new Int32Array(n);
  // Once a bit has one check left, the XOR of its checks' numbers is that check.
  const owners = new Int32Array(n);
  for (const [check, bits] of checks.entries()) {
    for (const bit of bits) {
      degrees[bit]++;
      owners[bit] ^= check;
    }
  }
  const peeled: [number, number][] = [];
  for (let last = degrees.lastIndexOf(1); last >= 0; last = degrees.lastIndexOf(1, last)) {
    const check = owners[last];
    peeled.push([check, last]);
    for (const bit of checks[check]) {
      owners[bit] ^= check;
      if (--degrees[bit] === 1) last = Math.max(last, bit);
    }
  }
  return peeled;
}

/** Gaussian elimination from the last column on. Each row that results has no 1 to the right of its own bit. */
export function eliminate(checks: SparseMatrix["checks"], n: number): [row: Int32Array, bit: number][] {
  if (checks.length ** 2 * n > MAX_ELIMINATION) {
    throw new LimitExceededError(
      `finding an encoder would mean solving ${formatCount(checks.length)} checks on ${formatCount(n)} bits together. ` +
        "Use a smaller matrix, or one whose check bits form a staircase.",
    );
  }
  const rowOf: Int32Array[] = new Array(n);
  for (const bits of checks) {
    const row = new Int32Array((n + 31) >> 5);
    for (const bit of bits) row[bit >> 5] |= 1 << bit;
    for (let top = row.length - 1; top >= 0; ) {
      if (row[top] === 0) {
        top--;
        continue;
      }
      const bit = 32 * top + 31 - Math.clz32(row[top]);
      const other = rowOf[bit];
      if (!other) {
        rowOf[bit] = row.subarray(0, top + 1);
        break;
      }
      for (let index = 0; index <= top; index++) row[index] ^= other[index];
    }
  }
  return rowOf.flatMap((row, bit): [Int32Array, number][] => [[row, bit]]);
}

/** Finds an encoder for any check matrix, even one with dependent rows. Check bits are put as late as they can be. */
export function findEncoder(matrix: SparseMatrix): MatrixEncoder {
  const { n, checks } = matrix;
  const peeled = peel(matrix).reverse();
  const done = new Set(peeled.map(([check]) => check));
  const solved = eliminate(
    checks.filter((_, check) => !done.has(check)),
    n,
  );
  const checkBits = new Set([...peeled, ...solved].map(([, bit]) => bit));
  const dataPositions = Uint32Array.from({ length: n }, (_, bit) => bit).filter((bit) => !checkBits.has(bit));
  const packed = new Int32Array((n + 31) >> 5);
  return {
    dataPositions,
    encode(message, word) {
      word.fill(0);
      packed.fill(0);
      for (let index = 0; index < dataPositions.length; index++) {
        const bit = dataPositions[index];
        word[bit] = message[index];
        packed[bit >> 5] |= message[index] << bit;
      }
      for (const [row, bit] of solved) {
        let sum = 0;
        for (let index = 0; index < row.length; index++) sum ^= row[index] & packed[index];
        word[bit] = countOnes(sum) & 1;
        packed[bit >> 5] |= word[bit] << bit;
      }
      for (const [check, bit] of peeled)
        word[bit] = checks[check].reduce((sum, other) => sum ^ word[other], 0);
    },
  };
}
