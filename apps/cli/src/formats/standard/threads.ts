import { mapInOrder } from "@bitloom/container";
import { messageOf, WorkerError } from "@bitloom/core";
import type { Piscina } from "piscina";

/** With a block waiting for each thread, none idles while the main thread reads or writes. */
const BLOCKS_PER_THREAD = 2;

async function startPool(worker: string, threads: number): Promise<Piscina> {
  const { Piscina } = await import("piscina");
  // Threads start as blocks arrive, so a file of three blocks pays for three. Bundled files share one folder.
  const filename = new URL(`./${worker}.js`, import.meta.url).href;
  return new Piscina({ filename, minThreads: 0, maxThreads: threads, idleTimeout: 60_000 });
}

/**
 * Compresses blocks on several threads, which take their bytes away, or here if there is only one block or thread.
 *
 * @param worker the entry whose default export is `encodeBlock`
 */
export async function* mapBlocksOnThreads<Block extends { readonly bytes: Uint8Array }, Encoded>(
  blocks: AsyncIterable<Block>,
  threads: number,
  worker: string,
  encodeBlock: (block: Block) => Encoded,
): AsyncGenerator<Encoded> {
  let started: Promise<Piscina> | undefined;
  /** A thread that dies between blocks is reported by an event, and fails the next block. */
  let crash: { cause: unknown } | undefined;

  async function encode(block: Block, alone: boolean): Promise<Encoded> {
    if (alone || threads === 1) return encodeBlock(block);
    started ??= startPool(worker, threads).then((pool) =>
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
