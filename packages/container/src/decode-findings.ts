import { releaseBytes } from "@bitloom/core";
import { BlockDecoder, type DecoderSettings, partsOf } from "./block-decoder.js";
import type { Finding } from "./file-reader.js";
import { detachBlock, type FrameBlock } from "./frame/block-record.js";
import type { PlacedBlock } from "./frame/place.js";
import { SPARE_JOBS, staysHere } from "./jobs.js";
import { mapEagerly, markAlone, type Settled, settle } from "./map-in-order.js";
import type { StreamSettings } from "./settings.js";
import type { DecodedBlock } from "./window/window-decoder.js";

interface Work {
  readonly finding: Finding;
  readonly parts?: Settled<Uint8Array[]>;
}

/** Where codecs decode quickly, this much of the data is out before threads would have paid for their start. */
const QUICK_START = 268_435_456;

async function* rejoin(first: Work, rest: AsyncGenerator<Work>): AsyncGenerator<Work> {
  try {
    yield first;
    yield* rest;
  } finally {
    await rest.return(undefined);
  }
}

/**
 * Decodes findings in order, on this thread or on a pool. A payload need be valid only until the next finding is
 * asked for. Bad settings throw at once.
 */
export function decodeFindings(
  findings: AsyncIterable<Finding>,
  settings: DecoderSettings & StreamSettings,
): AsyncGenerator<DecodedBlock> {
  const decoder = new BlockDecoder(settings);
  const { pool, signal, registry } = settings;

  /** Whether threads are in use. A caller that is idle starts them only for work that pays for their start. */
  let isShared = pool !== undefined && !pool.callerIsIdle;

  async function load(block: FrameBlock): Promise<void> {
    for (const { raw, pipeline } of block.piece === 0 ? [block] : partsOf(block))
      if (!raw) await registry.load(pipeline);
  }

  async function isQuick({ block, start }: PlacedBlock): Promise<boolean> {
    try {
      await load(block);
      const stages = partsOf(block).flatMap(({ raw, pipeline }) =>
        raw ? [] : registry.resolveStored(pipeline).stages,
      );
      return start < QUICK_START && stages.every(({ codec }) => codec.decodesQuickly);
    } catch {
      // Decoding the block will say what is wrong.
      return false;
    }
  }

  async function* admitAll(): AsyncGenerator<Work> {
    for await (const finding of findings) {
      decoder.admit(finding);
      if (pool && "block" in finding) isShared ||= !(await isQuick(finding));
      // A payload that goes to a thread, or out as it is, must outlive the reader's buffer.
      const mustLast = "block" in finding && (isShared || finding.block.raw);
      yield { finding: mustLast ? { ...finding, block: detachBlock(finding.block) } : finding };
    }
  }

  async function start({ item, alone }: { item: Work; alone: boolean }): Promise<Work> {
    const { finding } = item;
    if (!pool || alone || !("block" in finding)) return item;
    const parts = partsOf(finding.block);
    if (parts.every(({ raw }) => raw)) return item;
    const shared = {
      kind: "decode",
      memory: decoder.memory,
      dictionary: decoder.dictionaryOf(finding.block),
    } as const;
    return {
      finding,
      parts: await settle(Promise.all(parts.map((block) => pool.run({ ...shared, block })))),
    };
  }

  // A block of version 2 may have been flushed, and must not wait to see whether another follows.
  const mayStay = ({ finding }: Work): boolean =>
    pool !== undefined && "block" in finding && !finding.block.terms && staysHere(pool, finding.block.size);

  async function* arrange(): AsyncGenerator<Work> {
    const all = admitAll();
    let isHandedOver = false;
    try {
      for (let next = await all.next(); !next.done; next = await all.next()) {
        if (pool && isShared) {
          // From here the source is read ahead, and so its end must not be waited for.
          isHandedOver = true;
          return yield* mapEagerly(
            markAlone(rejoin(next.value, all), mayStay),
            pool.threads + SPARE_JOBS,
            start,
          );
        }
        yield next.value;
      }
    } finally {
      if (!isHandedOver) await all.return(undefined);
    }
  }

  return (async function* (): AsyncGenerator<DecodedBlock> {
    for await (const { finding, parts } of arrange()) {
      signal?.throwIfAborted();
      if ("block" in finding && !parts) await load(finding.block);
      const runs = decoder.decode(finding, undefined, parts);
      // The literals have been copied to their places. Where they are whole buffers, those were made here.
      if ("block" in finding && finding.block.copying)
        releaseBytes(parts && "value" in parts ? parts.value[0] : finding.block.payload);
      yield* runs;
    }
  })();
}
