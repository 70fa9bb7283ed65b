/** A pipeline, and the size that it made of a sample as a share of what `default` made. */
export interface Trial {
  readonly pipeline: string;
  readonly ratio: number;
}

/** A pipeline must beat this ratio on a sample to be run on the whole block. */
export const WORTH_RUNNING = 0.99;

/** The bytes in a sample. Ten trials then take well under half the time of compressing the block. */
export function sampleSize(block: Uint8Array): number {
  return Math.min(Math.max(block.length >> 5, 1024), 65_536, block.length);
}
