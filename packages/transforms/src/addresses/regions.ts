// What a region of a program holds. The numbers are part of the format.

export const X86 = 0;
export const X86_64 = 1;
export const ARM64 = 2;
export const UNWIND = 3;
export const KINDS = 4;

/** A stretch of the input that is rewritten in one way. */
export interface Region {
  readonly kind: number;
  readonly start: number;
  readonly end: number;
  /** The address that its first byte is taken to have. */
  readonly origin: number;
}

/** Rewrites `source` into `target`, which starts as a copy of it, or with `undo` reverses that. */
export type Rewrite = (source: DataView, target: DataView, region: Region, undo: boolean) => void;
