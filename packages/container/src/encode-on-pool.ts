import { assertBytes, FLUSH, releaseBytes } from "@bitloom/core";
import type { Pipeline } from "@bitloom/registry";
import { type Draft, joinParts } from "./block-planner.js";
import { assertSource, type ChunkSource } from "./chunk-source.js";
import { type Cut, type CutSettings, cutBlocks } from "./cut-blocks.js";
import { encodeDraft } from "./encode-draft.js";
import type { EncodedBlock, FrameBlock } from "./frame/block-record.js";
import { type BlockPool, SPARE_JOBS, staysHere } from "./jobs.js";
import { mapEagerly } from "./map-in-order.js";
import { Pacer } from "./pacer.js";
import type { EncodeSettings } from "./settings.js";

/** A draft and its blocks. A live draft has none: its session runs in order, as it is written. */
export interface Encoded {
  readonly draft: Draft;
  readonly blocks: readonly FrameBlock[];
}

/**
 * Encodes the blocks of a stream on threads, and gives them in order. Touching fresh memory is slow, so the blocks
 * take turns in one buffer for each thread and one more, which the threads send back.
 */
export async function* encodeOnPool(
  source: ChunkSource,
  cutting: CutSettings,
  plan: (cut: Cut) => Promise<Draft>,
  pipeline: Pipeline,
  pool: BlockPool,
  settings: EncodeSettings,
): AsyncGenerator<Encoded> {
  const { size } = cutting;
  const pacer = new Pacer(!pool.callerIsIdle);
  const spares: Uint8Array[] = [];
  /** How many more blocks may be filled. The first brings a buffer of its own. */
  let vacancies = pool.threads;
  /** How many drafts have been made and not yet given out. */
  let underWay = 0;
  let wake: (() => void) | undefined;
  const change = (): Promise<void> =>
    new Promise((resolve) => {
      wake = resolve;
    });

  /** As without a pool, the source is asked for more after a flush only once all before it has gone out. */
  async function* chunks(): AsyncGenerator<Uint8Array> {
    assertSource(source);
    for await (const chunk of source) {
      assertBytes(chunk, "each chunk");
      yield* pacer.split(chunk);
      while (chunk === FLUSH && underWay > 0) await change();
    }
  }

  async function nextBuffer(): Promise<Uint8Array> {
    while (vacancies === 0) await change();
    vacancies--;
    return spares.pop() ?? new Uint8Array(size);
  }

  async function* drafts(): AsyncGenerator<{ draft: Draft; alone: boolean }> {
    let isFirst = true;
    const looksAhead = cutting.looksAhead || staysHere(pool, size);
    for await (const { data, ending } of cutBlocks(chunks(), { ...cutting, looksAhead, nextBuffer })) {
      const alone = isFirst && ending === "end" && staysHere(pool, data.length);
      isFirst = false;
      underWay++;
      yield {
        draft: await plan({ data: data.length < size && !alone ? await pacer.copy(data) : data, ending }),
        alone,
      };
    }
  }

  /** @param part starts a buffer, which goes to the thread whole */
  async function run(part: Uint8Array): Promise<EncodedBlock[]> {
    const { pipeline: spec, verify, dictionary } = settings;
    const [data, { length }] = [new Uint8Array(part.buffer), part];
    const { blocks, spare } = await pool.run({
      kind: "encode",
      data,
      length,
      pipeline: spec,
      verify,
      dictionary,
    });
    if (spare?.length === size && spares.length <= pool.threads) spares.push(spare);
    else if (spare) releaseBytes(spare);
    return blocks;
  }

  async function encode({ draft, alone }: { draft: Draft; alone: boolean }): Promise<Encoded> {
    const { data, parts, terms, isInWindow } = draft;
    const isFull = data.length === size;
    try {
      if (draft.live) return { draft, blocks: [] };
      if (alone) return { draft, blocks: encodeDraft(draft, pipeline, settings) };
      const joined = parts && joinParts(draft, await Promise.all(parts.map(run)));
      if (joined && isFull && !isInWindow) spares.push(data);
      const whole = joined ?? (await run(isInWindow ? data.slice() : data));
      return { draft, blocks: whole.map((block) => ({ ...block, terms })) };
    } finally {
      if (isFull) {
        vacancies++;
        wake?.();
      }
    }
  }

  try {
    for await (const encoded of mapEagerly(drafts(), pool.threads + SPARE_JOBS, encode)) {
      yield encoded;
      underWay--;
      wake?.();
    }
  } finally {
    underWay = 0;
    wake?.();
  }
}
