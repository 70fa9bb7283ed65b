import { type Kernel, lazyKernel } from "@bitloom/core";
import wasm from "../generated/polar.js";
import { resident } from "../resident.js";

/** See kernels/polar.ts. */
interface PolarExports {
  decode(tree: number, soft: number, space: number, size: number, list: number): number;
  takeBest(word: number, size: number): number;
  isTied(metric: number): boolean;
}

/** A decoder's view of the kernel. It is good until another code is decoded. */
export interface ListDecoder {
  /** For the caller to fill with finite soft values. */
  readonly soft: Float32Array;
  /** Returns how many paths survive. */
  decode(list: number): number;
  /** Writes the best codeword that is left, and returns the sum of the sizes of the values that it contradicts. */
  takeBest(word: Uint8Array): number;
  isTied(metric: number): boolean;
}

// The kinds of node. A repetition node has only its last bit free, and a free node has all.
const FROZEN = 0;
const REPETITION = 1;
const FREE = 2;
const PARITY_CHECK = 3;
const MIXED = 4;
const BYTES_A_VALUE = 24;

const polarKernel: () => Kernel<PolarExports> = /* @__PURE__ */ lazyKernel("Polar decoding", wasm);

function buildTree(size: number, free: ArrayLike<number>, checks: readonly number[]): Uint8Array {
  const tree = new Uint8Array(2 * size);
  for (let index = 0; index < free.length; index++) tree[size + free[index]] = REPETITION;
  for (const position of checks) tree[size + position] = PARITY_CHECK;
  for (let node = size - 1; node > 0; node--) {
    const [left, right] = [tree[2 * node], tree[2 * node + 1]];
    // Parity checks need the bits before them one by one, which a free node does not give.
    const free = 2 * node < size ? FREE : REPETITION;
    if (left === FROZEN && right <= REPETITION) tree[node] = right;
    else tree[node] = checks.length === 0 && left === free && right === free ? FREE : MIXED;
  }
  return tree;
}

/**
 * @param free the positions that are not frozen
 * @param checks the positions of 5G's parity-check bits
 */
export function listDecoder(
  size: number,
  free: ArrayLike<number>,
  checks: readonly number[],
  longest: number,
): () => ListDecoder {
  const kinds = buildTree(size, free, checks);
  return resident(polarKernel, (kernel): ListDecoder => {
    const [tree, soft, bits, space] = kernel.layout(
      kinds.length,
      4 * size,
      size,
      BYTES_A_VALUE * size * longest,
    );
    const { bytes, exports } = kernel;
    bytes.set(kinds, tree);
    const best = bytes.subarray(bits, bits + size);
    return {
      soft: new Float32Array(bytes.buffer, soft, size),
      decode: (list) => exports.decode(tree, soft, space, size, list),
      takeBest(word) {
        const metric = exports.takeBest(bits, size);
        word.set(best);
        return metric;
      },
      isTied: exports.isTied,
    };
  });
}
