import { assertBytes, BadInputError, concatBytes, isBytes } from "@bitloom/core";
import { checkFunction } from "../parameters.js";

/** Any lossless compressor. */
export type Compressor = (data: Uint8Array) => Uint8Array;

function compressedSize(compress: Compressor, data: Uint8Array): number {
  checkFunction(compress, "a compressor");
  const compressed = compress(data);
  if (isBytes(compressed)) return compressed.length;
  throw new BadInputError("a compressor must return a Uint8Array, and not a promise of one.");
}

/**
 * An upper bound on Kolmogorov complexity, in bits, up to the constant size of the decoders: the shortest of the
 * data and its compressed forms, and the bits that say which it is. The complexity itself cannot be computed.
 */
export function kolmogorovUpperBound(data: Uint8Array, compressors: readonly Compressor[]): number {
  assertBytes(data);
  if (!Array.isArray(compressors)) throw new BadInputError("the compressors must be an array of functions.");
  const sizes = [data.length, ...compressors.map((compress) => compressedSize(compress, data))];
  return 8 * Math.min(...sizes) + Math.ceil(Math.log2(sizes.length));
}

/**
 * (C(xy) - min(C(x), C(y))) / max(C(x), C(y)): near 0 for data that are alike and near 1 for unrelated data.
 * The compressor's window must span both. C(xy) is the shorter of the two orders, so the distance is symmetric.
 */
export function normalizedCompressionDistance(x: Uint8Array, y: Uint8Array, compress: Compressor): number {
  assertBytes(x);
  assertBytes(y);
  const apart = [compressedSize(compress, x), compressedSize(compress, y)];
  const together = Math.min(
    compressedSize(compress, concatBytes([x, y])),
    compressedSize(compress, concatBytes([y, x])),
  );
  return Math.max(0, together - Math.min(...apart)) / Math.max(1, ...apart);
}
