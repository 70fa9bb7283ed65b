import { constants, deflateRawSync } from "node:zlib";

/** A part of a deflate stream that can be compressed on its own. */
export interface GzipBlock {
  /** The end of the block before, which this one may copy from, and then its own data. */
  readonly bytes: Uint8Array;
  readonly historySize: number;
  readonly level: number;
  readonly isLast: boolean;
}

const OUTPUT_CHUNK_SIZE = 65_536;

/** All but the last end on a byte boundary with the stream still open, so the results join into one stream. */
export function deflateBlock({ bytes, historySize, level, isLast }: GzipBlock): Uint8Array {
  return deflateRawSync(bytes.subarray(historySize), {
    level,
    dictionary: bytes.subarray(0, historySize),
    finishFlush: isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH,
    chunkSize: OUTPUT_CHUNK_SIZE,
  });
}
