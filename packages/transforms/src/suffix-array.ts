import { assertBytes } from "@bitloom/core";
import { runSort, sortingKernel } from "./sorting-kernel.js";

/**
 * The start of each suffix of a text, in sorted order. It takes linear time.
 *
 * @example suffixArray(new TextEncoder().encode("banana")) // [5, 3, 1, 0, 4, 2]
 */
export function suffixArray(text: Uint8Array): Int32Array {
  assertBytes(text);
  if (text.length === 0) return new Int32Array(0);
  const kernel = sortingKernel();
  const order = runSort(text, 4 * text.length, (address, work, output) =>
    kernel.exports.suffixArray(address, text.length, work, output),
  );
  return new Int32Array(kernel.bytes.buffer, order, text.length).slice();
}
