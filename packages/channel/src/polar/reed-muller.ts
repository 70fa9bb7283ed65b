import { checkInteger, checkOptions } from "@bitloom/core";
import { countOnes } from "../bits.js";
import { type SoftCode, type SoftCoder, softCode } from "../soft/soft-code.js";
import { MAX_POLAR_LOG, polarCoder } from "./coder.js";

/** Which Reed-Muller code, and how hard to search in decoding it. */
export interface ReedMullerSettings {
  /** The order, from 0 to `m`; 1 if absent. */
  readonly r?: number;
  /** A codeword has 2^m bits; 5 if absent. */
  readonly m?: number;
  /** The paths that the decoder keeps; 32 if absent. */
  readonly list?: number;
}

/** A Reed-Muller code. `decode` corrects e erasures and t errors whenever e + 2t is below the distance, and vouches for nothing else. */
export interface ReedMullerCode extends SoftCode {
  /** The minimum distance, 2^(m - r). */
  readonly distance: number;
}

export function reedMullerCoder({
  r = 1,
  m = 5,
  list = 32,
}: ReedMullerSettings): SoftCoder & { readonly distance: number } {
  checkInteger("m", m, 1, MAX_POLAR_LOG);
  checkInteger(`with m=${m}, the order r`, r, 0, m);
  const places = Array.from(Array(2 ** m).keys()).filter((position) => countOnes(position) >= m - r);
  return { ...polarCoder({ size: 2 ** m, places }, list), distance: 2 ** (m - r) };
}

/**
 * The Reed-Muller code RM(r, m): the rows of the polar transform that have at least 2^(m - r) ones. Decoding follows
 * its (u + v, v) recursion, with a list. The scale of its soft values does not matter.
 *
 * @example reedMullerCode({ r: 1, m: 3 }).encode("1000") // [1, 1, 1, 1, 0, 0, 0, 0]
 */
export function reedMullerCode(settings: ReedMullerSettings = {}): ReedMullerCode {
  checkOptions(settings, ["r", "m", "list"]);
  const coder = reedMullerCoder(settings);
  return { ...softCode(coder), distance: coder.distance };
}
