import { mapInOrder } from "@bitloom/container";
import { messageOf, WorkerError } from "@bitloom/core";
import { type Bzip2Block, type EncodedBzip2Block, encodeBzip2Block } from "@bitloom/formats";
import type { Piscina } from "piscina";

/** With a block waiting for each thread, none idles while the main thread reads or writes. */
const BLOCKS_PER_THREAD = 2;

async function startPool(threads: number): Promise<Piscina> {
  const { Piscina } = await import("piscina");
  // Threads start as blocks arrive, so a file of three blocks pays for three. Bundled files share one folder.
  const filename = new URL("./bzip2-worker.js", import.meta.url).href;
  return new Piscina({ filename, minThreads: 0, maxThreads: threads, idleTimeout: 60_000 });
}

/** Compresses blocks on several threads, or here if there is only one block. */
export async function* mapBlocksOnThreads(
  blocks: AsyncIterable<Bzip2Block>,
  threads: number,
): AsyncGenerator<EncodedBzip2Block> {
  let started: Promise<Piscina> | undefined;
  /** A thread that dies between blocks is reported by an event, and fails the next block. */
  let crash: { cause: unknown } | undefined;

  async function encode(block: Bzip2Block, alone: boolean): Promise<EncodedBzip2Block> {
    if (alone) return encodeBzip2Block(block);
    started ??= startPool(threads).then((pool) =>
      pool.on("error", (cause: unknown) => {
        crash ??= { cause };
      }),
    );
    const pool = await started;
    try {
      if (crash) throw crash.cause;
      return await pool.run(block, { transferList: [block.bytes.buffer] as never });
    } catch (cause) {
      throw new WorkerError(`a worker thread crashed: ${messageOf(cause)}. Try -T 1.`, { cause });
    }
  }

  try {
    yield* mapInOrder(blocks, BLOCKS_PER_THREAD * threads, encode);
  } finally {
    await (await started)?.destroy();
  }
}
