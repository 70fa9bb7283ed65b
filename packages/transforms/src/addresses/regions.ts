// What a region of a program holds. The numbers are part of the format.

export const X86 = 0;
export const X86_64 = 1;
export const ARM64 = 2;
export const UNWIND = 3;
export const DWARF = 4;
/** The header has room for this many. */
export const KINDS = 8;

/** A stretch of the input that is rewritten in one way. */
export interface Region {
  readonly kind: number;
  readonly start: number;
  readonly end: number;
  /** The address that its first byte is taken to have; in debugging information, the length of the units. */
  readonly origin: number;
}
