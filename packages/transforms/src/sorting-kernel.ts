import { formatCount, type Kernel, LimitExceededError, lazyKernel, MAX_BLOCK_SIZE } from "@bitloom/core";
import wasm from "./generated/sorting.js";

interface SortingExports {
  limitWork(end: number): void;
  suffixArray(text: number, length: number, work: number, order: number): boolean;
  transform(text: number, length: number, work: number, column: number, rows: number, step: number): boolean;
  linkRows(column: number, length: number, links: number, counts: number): void;
  walkChains(column: number, length: number, links: number, rows: number, step: number, output: number): void;
  walkPieces(length: number, links: number, row: number, slots: number, pieces: number, output: number): void;
}

export const sortingKernel: () => Kernel<SortingExports> = lazyKernel("suffix sorting", wasm);

/** Room for the tables of the 256 bytes, and for rounding at each level of the recursion. */
const TABLES_SIZE = 8192;
/** Bytes of working memory for each byte of text. Ordinary data needs the first, and the last is the worst case. */
const WORK_FACTORS = [7, 13, 25];

/**
 * Copies a text into the kernel and sorts it, again with more working memory if that runs out. Returns the
 * address of the output, which lies in working memory that the last scans leave alone.
 *
 * @param sort takes the addresses, and returns whether the memory was enough
 */
export function runSort(
  text: Uint8Array,
  outputSize: number,
  sort: (address: number, work: number, output: number) => boolean,
): number {
  const { length } = text;
  if (length > MAX_BLOCK_SIZE) {
    throw new LimitExceededError(
      `suffix sorting takes at most 128 MiB at a time, not ${formatCount(length)} bytes.`,
    );
  }
  const kernel = sortingKernel();
  const outputOffset = 4 * (length + Math.ceil(length / 16)) + TABLES_SIZE;
  for (const factor of WORK_FACTORS) {
    const size = Math.max(factor * length + TABLES_SIZE, outputOffset + outputSize);
    const [address, work] = kernel.layout(length, size);
    kernel.bytes.set(text, address);
    kernel.exports.limitWork(work + size);
    if (sort(address, work, work + outputOffset)) return work + outputOffset;
  }
  throw new LimitExceededError(`suffix sorting ran out of memory on ${formatCount(length)} bytes.`);
}
