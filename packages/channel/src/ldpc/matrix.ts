import { assertList, BadOptionsError, checkInteger } from "@bitloom/core";
import { checkIterations, toSymbols, USUAL_ITERATIONS } from "../checks.js";
import type { SoftCoder } from "../soft/soft-code.js";
import { parseAlist, type SparseMatrix } from "./alist.js";
import { layeredDecoder } from "./layered.js";
import type { LdpcSettings } from "./ldpc.js";
import { findEncoder } from "./matrix-encoder.js";

export const MAX_MATRIX_BITS: number = 2 ** 17;

export function fromChecks(
  given: NonNullable<LdpcSettings["checks"]>,
  length: number | undefined,
): SparseMatrix {
  assertList(given, "the checks");
  const checks = Array.from(given, (bits, check) => {
    assertList(bits, `check ${check}`);
    const sorted = Array.from(bits, (bit) =>
      checkInteger(`a position in check ${check}`, bit, 0, (length ?? MAX_MATRIX_BITS) - 1),
    ).sort((left, right) => left - right);
    const twice = sorted.find((bit, index) => bit === sorted[index + 1]);
    if (twice !== undefined) throw new BadOptionsError(`check ${check} has the position ${twice} twice.`);
    return sorted;
  });
  return { n: length ?? checks.reduce((most, bits) => Math.max(most, (bits.at(-1) ?? 0) + 1), 0), checks };
}

function fromRows(rows: NonNullable<LdpcSettings["matrix"]>): SparseMatrix {
  assertList(rows, "the matrix");
  const n = rows[0]?.length ?? 0;
  const checks = Array.from(rows, (row, index) => {
    const bits = toSymbols(`row ${index} of the matrix`, row, 2, n);
    return Array.from(bits.keys()).filter((column) => bits[column]);
  });
  return { n, checks };
}

/** The matrix that the settings give in one of three forms, if they give one. */
export function matrixOf({ matrix, checks, alist, n }: LdpcSettings): SparseMatrix | undefined {
  if ([matrix, checks, alist].filter((form) => form !== undefined).length > 1)
    throw new BadOptionsError("give only one of matrix, checks and alist.");
  if (n !== undefined && checks !== undefined) checkInteger("the length n", n, 2, MAX_MATRIX_BITS);
  if (checks !== undefined) return fromChecks(checks, n);
  if (matrix !== undefined) return fromRows(matrix);
  if (alist === undefined) return undefined;
  const parsed = parseAlist(alist);
  return fromChecks(parsed.checks, checkInteger("the number of columns", parsed.n, 2, MAX_MATRIX_BITS));
}

export function matrixCoder(
  matrix: SparseMatrix,
  settings: LdpcSettings,
): SoftCoder & { readonly dataPositions: Uint32Array } {
  const { n, checks } = matrix;
  const { iterations = USUAL_ITERATIONS } = settings;
  checkInteger("the number of columns", n, 2, MAX_MATRIX_BITS);
  checkIterations(iterations);
  const { dataPositions, encode } = findEncoder(matrix);
  const k = dataPositions.length;
  if (k === 0) {
    throw new BadOptionsError(
      `${checks.length} checks on ${n} bits leave no room for data. Is the matrix transposed? Its rows are the checks.`,
    );
  }
  if (k === n) throw new BadOptionsError("the matrix has no ones, so it checks nothing.");
  if ((settings.n ?? n) !== n || (settings.k ?? k) !== k)
    throw new BadOptionsError(`this matrix gives n=${n} and k=${k}, since its rank is ${n - k}.`);
  const decode = layeredDecoder(checks, n, iterations);
  const spare = new Uint8Array(n);
  return {
    n,
    k,
    dataPositions,
    checksItself: true,
    encode,
    decode(soft, message, word = spare) {
      const ok = decode(soft, word);
      for (let index = 0; index < k; index++) message[index] = word[dataPositions[index]];
      return ok;
    },
  };
}
