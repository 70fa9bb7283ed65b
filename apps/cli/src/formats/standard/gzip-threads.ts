import { crc32 } from "node:zlib";
import { checkInteger } from "@bitloom/core";
import { deflateBlock, type GzipBlock } from "./gzip-block.js";
import { mapBlocksOnThreads } from "./threads.js";

const BLOCK_SIZE = 1_048_576;
const WINDOW_SIZE = 32_768;
const TRAILER_SIZE = 8;

/** RFC 1952's header, with no name or time, from Unix. Its extra flags mark the slowest and the fastest level. */
function headerFor(level: number): Uint8Array {
  const extraFlags = level === 9 ? 2 : level < 2 ? 4 : 0;
  return Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, extraFlags, 3);
}

async function* splitBlocks(source: AsyncIterable<Uint8Array>, level: number): AsyncGenerator<GzipBlock> {
  let bytes = new Uint8Array(BLOCK_SIZE);
  let [historySize, filled] = [0, 0];
  for await (const chunk of source) {
    for (let start = 0; start < chunk.length; ) {
      if (filled === bytes.length) {
        const next = new Uint8Array(WINDOW_SIZE + BLOCK_SIZE);
        next.set(bytes.subarray(-WINDOW_SIZE));
        yield { bytes, historySize, level, isLast: false };
        [bytes, historySize, filled] = [next, WINDOW_SIZE, WINDOW_SIZE];
      }
      const part = chunk.subarray(start, start + bytes.length - filled);
      bytes.set(part, filled);
      filled += part.length;
      start += part.length;
    }
  }
  yield { bytes: bytes.subarray(0, filled), historySize, level, isLast: true };
}

/** Writes one gzip member. The blocks do not depend on the number of threads, so neither do the bytes. */
export async function* gzipOnThreads(
  source: AsyncIterable<Uint8Array>,
  level: number = 6,
  threads: number,
): AsyncGenerator<Uint8Array> {
  checkInteger("level", level, 0, 9);
  let [checksum, size] = [0, 0];
  async function* measured(): AsyncGenerator<Uint8Array> {
    for await (const chunk of source) {
      // Node's crc32 forgets its running value if an empty array has no memory behind it.
      if (chunk.length > 0) checksum = crc32(chunk, checksum);
      size += chunk.length;
      yield chunk;
    }
  }
  yield headerFor(level);
  yield* mapBlocksOnThreads(splitBlocks(measured(), level), threads, "gzip-worker", deflateBlock);
  const trailer = Buffer.alloc(TRAILER_SIZE);
  trailer.writeUInt32LE(size % 2 ** 32, trailer.writeUInt32LE(checksum));
  yield trailer;
}
