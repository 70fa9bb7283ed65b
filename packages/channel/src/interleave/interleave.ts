import { BadInputError, checkInteger, checkOptions } from "@bitloom/core";

/** The shape of the groups that an interleaver mixes. */
export interface InterleaveSettings {
  /** The symbols in a row, which should be the length of the codeword before it; 255 if absent. */
  readonly width?: number;
  /** The rows in a group; 16 if absent. A burst of this many symbols hits each row once. */
  readonly depth?: number;
}

type Symbols =
  | Uint8Array
  | Int8Array
  | Uint16Array
  | Int16Array
  | Uint32Array
  | Int32Array
  | Float32Array
  | Float64Array;

export const MAX_SIDE: number = 65_536;

function permute<Items extends Symbols>(input: Items, settings: InterleaveSettings, inverse: boolean): Items {
  checkOptions(settings, ["width", "depth"]);
  const { width = 255, depth = 16 } = settings;
  if (!ArrayBuffer.isView(input) || input instanceof DataView)
    throw new BadInputError("the input of an interleaver must be a typed array.");
  checkInteger("the width", width, 1, MAX_SIDE);
  checkInteger("the depth", depth, 1, MAX_SIDE);
  // Unlike `slice`, this copies a Buffer too.
  const output = input.toReversed() as Items;
  const size = width * depth;
  for (let start = 0, end = 0; start < input.length; start = end) {
    // What is left over joins the last whole group, so that the end is mixed no less than the rest.
    end = start + 2 * size > input.length ? input.length : start + size;
    for (let column = 0, sent = start; sent < end; column++) {
      if (inverse)
        for (let place = start + column; place < end; place += width) output[place] = input[sent++];
      else for (let place = start + column; place < end; place += width) output[sent++] = input[place];
    }
  }
  return output;
}

/**
 * Writes symbols in rows and reads them by columns, which spreads a burst over many codewords.
 *
 * @example interleave(Uint8Array.of(1, 2, 3, 4, 5, 6), { width: 3, depth: 2 }) // [1, 4, 2, 5, 3, 6]
 */
export function interleave<Items extends Symbols>(input: Items, settings: InterleaveSettings = {}): Items {
  return permute(input, settings, false);
}

/** The inverse of `interleave`. It takes soft values too. */
export function deinterleave<Items extends Symbols>(input: Items, settings: InterleaveSettings = {}): Items {
  return permute(input, settings, true);
}
