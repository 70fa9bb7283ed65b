// A .Z file is a magic number, a byte of flags, and LZW codes packed from the least significant bit. Codes
// start at 9 bits and widen as the dictionary grows. They go in groups of eight, which is a whole number of
// bytes, and the rest of a group is padding when the width changes or the clear code comes.

export const MAGIC: readonly number[] = [0x1f, 0x9d];

/** The flags: the widest code, two bits that are always zero, and whether there is a clear code. */
export const BITS_MASK: number = 0x1f;
export const RESERVED_MASK: number = 0x60;
export const HAS_CLEAR: number = 0x80;

export const MIN_BITS: number = 9;
export const MAX_BITS: number = 16;
export const LETTERS: number = 256;
export const CLEAR: number = 256;
export const GROUP_SIZE: number = 8;

/** How many codes have this width before they widen, if the dictionary starts with `first` codes. */
export function codesOfWidth(width: number, first: number): number {
  return width === MIN_BITS ? 2 ** MIN_BITS + 1 - first : 2 ** (width - 1);
}
