import { encodeBzip2Block, encodeBzip2Stream } from "@bitloom/formats";
import { mapBlocksOnThreads } from "./threads.js";

export function bzip2OnThreads(
  level: number | undefined,
  threads: number,
): TransformStream<Uint8Array, Uint8Array> {
  return encodeBzip2Stream({
    level,
    mapBlocks: (blocks) => mapBlocksOnThreads(blocks, threads, "bzip2-worker", encodeBzip2Block),
  });
}
