// The package's binary arithmetic coder, for probabilities of 16 bits.
import { CERTAIN, codeBit as codeCoarseBit, divide } from "../shared/binary-coder";

/** Codes a bit that is 1 with the given probability out of 65,536. The decoder ignores `bit`. */
// @inline
export function codeBit(bit: i32, probability: i32, decoding: bool): i32 {
  return codeCoarseBit(bit, max(probability >> 1, 1), decoding);
}

/** The width of the coder's interval, out of 2^64. Only traces use it. */
export function coderWidth(): f64 {
  return f64(divide(CERTAIN) - divide(0) + 1);
}
