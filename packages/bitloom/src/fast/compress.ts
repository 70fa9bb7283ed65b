import { encodePlainFile } from "@bitloom/container/bare";
import { checkInteger, MAX_BLOCK_SIZE } from "@bitloom/core";
import { encodeLzfastBlock } from "@bitloom/universal";
import { type Input, inputToBytes } from "../input.js";
import { fastPreset } from "../presets/fast.js";
import { checkFastOptions } from "./options.js";

/** Those options of `bitloom`'s `compress` that this entry has. Any other is an error. */
export interface FastCompressOptions {
  readonly pipeline?: "fast";
  /** Bytes in a block, 128 MiB at most. By default 4 MiB. */
  readonly blockSize?: number;
}

/** Compresses bytes, or text as UTF-8, to the .blm file that the preset `fast` makes. */
export function compress(input: Input, options: FastCompressOptions = {}): Uint8Array<ArrayBuffer> {
  checkFastOptions(options);
  const blockSize = checkInteger(
    "blockSize",
    options.blockSize ?? (fastPreset.blockSize as number),
    1,
    MAX_BLOCK_SIZE,
  );
  return encodePlainFile(inputToBytes(input), fastPreset.pipeline, blockSize, (data) =>
    encodeLzfastBlock(data),
  );
}
