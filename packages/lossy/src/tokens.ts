// A signed integer is folded to 0, 1, 2, ... as 0, -1, 1, ..., and written as one byte, its token. A small one
// is its own token. A larger one has a token for its length and first three bits, and its other bits, which no
// coder could shrink, go to a stream of their own.
import type { BitReader, BitWriter } from "@bitloom/bitio";

/** Folded values below this are their own tokens. */
export const DIRECT_TOKENS: number = 64;
/** The tokens below this stand for the integers within ±2^51. */
export const TOKEN_COUNT: number = 252;
/** The largest index that may be predicted from another: 2^50. */
export const MAX_INDEX: number = 1_125_899_906_842_624;

const TWO_TO_32 = 4_294_967_296;

/** 2^exponent, for 0 to 60. Engines need not give `**` exactly. */
export function powerOfTwo(exponent: number): number {
  return exponent <= 30 ? 1 << exponent : (1 << (exponent - 30)) * 1_073_741_824;
}

/** How many bits go with a token. */
export function extraBitsOf(token: number): number {
  return token < DIRECT_TOKENS ? 0 : (token >> 2) - 12;
}

/** Writes the low bits of an integer to `extra`, and returns its token. */
export function writeToken(value: number, extra: BitWriter): number {
  const folded = value < 0 ? -2 * value - 1 : 2 * value;
  if (folded < DIRECT_TOKENS) return folded;
  const bits = folded < TWO_TO_32 ? 29 - Math.clz32(folded) : 61 - Math.clz32(folded / TWO_TO_32);
  const unit = powerOfTwo(bits);
  const top = Math.floor(folded / unit);
  extra.writeBits(folded - top * unit, bits);
  return 4 * (bits + 11) + top;
}

export function readToken(token: number, extra: BitReader): number {
  if (token < DIRECT_TOKENS) return (token >> 1) ^ -(token & 1);
  const bits = extraBitsOf(token);
  const folded = (4 + (token & 3)) * powerOfTwo(bits) + extra.readBits(bits);
  const half = Math.floor(folded / 2);
  return folded === 2 * half ? half : -half - 1;
}
